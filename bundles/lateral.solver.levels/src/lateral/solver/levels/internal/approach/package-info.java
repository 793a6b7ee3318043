/** What every way of finding levels has in common. */
@NonNullByDefault
package lateral.solver.levels.internal.approach;

import org.eclipse.jdt.annotation.NonNullByDefault;
