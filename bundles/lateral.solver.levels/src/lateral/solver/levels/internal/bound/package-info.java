/** Lower bounds on the long-run cost of every way to order and ship, with lead times or backorders. */
@NonNullByDefault
package lateral.solver.levels.internal.bound;

import org.eclipse.jdt.annotation.NonNullByDefault;
