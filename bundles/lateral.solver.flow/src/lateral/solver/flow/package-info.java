/** The cheapest redistribution once demand is known. */
@NonNullByDefault
package lateral.solver.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
