package lateral.ui.editor.internal.text;

import java.util.List;
import lateral.ui.editor.internal.TextDocuments;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Indents the line after an opening brace, and takes a closing brace back to the margin. */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
    @Override
    @NonNullByDefault({})
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || command.text == null) {
            return;
        }
        String before = TextDocuments.lineBefore(document, command.offset);
        boolean newLine = List.of(document.getLegalLineDelimiters()).contains(command.text);
        if (newLine) {
            super.customizeDocumentCommand(document, command);
            command.text += before.stripTrailing().endsWith("{") ? "  " : "";
        } else if (command.text.equals("}") && before.isBlank()) {
            command.offset -= before.length();
            command.length = before.length();
        }
    }
}
