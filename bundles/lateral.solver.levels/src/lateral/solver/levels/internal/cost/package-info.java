/** The expected cost of levels, and what it is made of. */
@NonNullByDefault
package lateral.solver.levels.internal.cost;

import org.eclipse.jdt.annotation.NonNullByDefault;
