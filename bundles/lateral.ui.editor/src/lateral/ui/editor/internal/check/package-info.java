/** Keeps markers and underlines in step with models and their tables, whether the models are open or closed. */
@NonNullByDefault
package lateral.ui.editor.internal.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
