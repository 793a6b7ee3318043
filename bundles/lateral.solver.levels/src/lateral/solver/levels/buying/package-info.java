/** Purchases that share a supplier's terms or a budget. Each product makes a {@link lateral.solver.levels.buying.Bid}, one
 * {@link lateral.solver.levels.buying.Buyer} decides on all, and each then measures its {@link lateral.solver.levels.buying.Purchase}. */
@NonNullByDefault
package lateral.solver.levels.buying;

import org.eclipse.jdt.annotation.NonNullByDefault;
