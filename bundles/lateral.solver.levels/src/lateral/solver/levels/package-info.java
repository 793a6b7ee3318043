/** Expected cost, optimal levels, allocation and simulation. */
@NonNullByDefault
package lateral.solver.levels;

import org.eclipse.jdt.annotation.NonNullByDefault;
