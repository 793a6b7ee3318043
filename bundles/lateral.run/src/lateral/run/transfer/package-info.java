/** Transfers under charges, limits and packs: the way to their solver, and the picking list. */
@NonNullByDefault
package lateral.run.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
