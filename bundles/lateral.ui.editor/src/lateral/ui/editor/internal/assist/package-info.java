/** Help at the caret or the pointer: completion, hovers, links and quick fixes. */
@NonNullByDefault
package lateral.ui.editor.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
