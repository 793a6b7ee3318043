/** How a period runs: the state, the policies that act on it, the engine that plays them, and its ledger. */
@NonNullByDefault
package lateral.solver.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
