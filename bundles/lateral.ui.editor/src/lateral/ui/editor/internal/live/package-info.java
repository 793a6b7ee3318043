/** The view beside a model's text: its network, and the demand of the warehouse at the caret. */
@NonNullByDefault
package lateral.ui.editor.internal.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
