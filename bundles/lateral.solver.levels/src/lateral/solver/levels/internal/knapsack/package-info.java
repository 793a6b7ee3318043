/** A knapsack of convex and nearly convex items, in baskets with a fixed cost and a least value. It knows nothing of stock. */
@NonNullByDefault
package lateral.solver.levels.internal.knapsack;

import org.eclipse.jdt.annotation.NonNullByDefault;
