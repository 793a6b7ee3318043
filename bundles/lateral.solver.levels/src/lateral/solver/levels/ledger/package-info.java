/** Turns the engine's ledgers into the figures that answers have. It is no part of the API. */
@NonNullByDefault
package lateral.solver.levels.ledger;

import org.eclipse.jdt.annotation.NonNullByDefault;
