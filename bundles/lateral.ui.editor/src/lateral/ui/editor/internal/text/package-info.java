/** What needs no analysis: encodings, colours, brackets and indentation. */
@NonNullByDefault
package lateral.ui.editor.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
