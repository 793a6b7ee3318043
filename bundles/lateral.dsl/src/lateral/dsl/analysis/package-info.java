/** What an editor needs to know about a model, which may be broken. Start at {@link Analysis}. */
@NonNullByDefault
package lateral.dsl.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
