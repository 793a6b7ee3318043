/** Levels and hold-back where orders in transit or backorders link one period to the next. */
@NonNullByDefault
package lateral.solver.levels.internal.leadtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
