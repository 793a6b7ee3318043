/** How one period runs, and what it hands on to the next. */
@NonNullByDefault
package lateral.solver.levels.period;

import org.eclipse.jdt.annotation.NonNullByDefault;
