/** The order to place today, found by following stock and arrivals through paths of demand. */
@NonNullByDefault
package lateral.solver.levels.internal.orders;

import org.eclipse.jdt.annotation.NonNullByDefault;
