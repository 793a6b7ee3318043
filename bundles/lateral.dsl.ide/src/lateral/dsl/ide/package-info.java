/** What an editor does with a model, in offsets and plain text. Most services start from a {@link ModelText}. */
@NonNullByDefault
package lateral.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
