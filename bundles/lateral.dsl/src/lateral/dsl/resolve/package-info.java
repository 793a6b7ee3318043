/** From the EMF model to a core network, with a check at every step. Start at {@link Analyzer}. */
@NonNullByDefault
package lateral.dsl.resolve;

import org.eclipse.jdt.annotation.NonNullByDefault;
