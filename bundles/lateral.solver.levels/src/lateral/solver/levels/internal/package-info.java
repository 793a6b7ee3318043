/** Picks the method for a network, and wraps it in what applies to any method. */
@NonNullByDefault
package lateral.solver.levels.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
