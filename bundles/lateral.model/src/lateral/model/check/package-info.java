/**
 * Checks an EMF network and converts it for the solvers, whether it came from a text, from XMI or from the factory.
 * Start at {@link NetworkCheck}.
 */
@NonNullByDefault
package lateral.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
