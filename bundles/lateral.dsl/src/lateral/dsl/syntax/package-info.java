/** From text to the EMF model, with syntax errors in plain English. Start at {@link ModelParser}. */
@NonNullByDefault
package lateral.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
