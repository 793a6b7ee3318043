/** Transfers with charges, limits and packs. */
@NonNullByDefault
package lateral.solver.transfers;

import org.eclipse.jdt.annotation.NonNullByDefault;
