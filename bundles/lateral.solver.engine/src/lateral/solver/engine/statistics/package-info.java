/** Sums and means over periods. */
@NonNullByDefault
package lateral.solver.engine.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
