package lateral.ui.editor.internal;

import java.util.Optional;
import lateral.dsl.ide.Comments;
import lateral.dsl.ide.Formatter;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Rename;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.check.LiveModel;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;

/** The editor's commands that rewrite the text. */
record SourceCommands(ModelEditor editor) {

    void format() {
        LiveModel.now(editor.viewer().getDocument()).ifPresent(model -> {
            if (!model.isWellFormed()) {
                editor.say("The model was not formatted, since it has a syntax error.");
            }
            TextDocuments.apply(editor.viewer(), Formatter.format(model));
        });
    }

    void toggleComment() {
        IDocument document = editor.viewer().getDocument();
        Point selection = editor.viewer().getSelectedRange();
        // A selection that ends at the start of a line does not include that line.
        Span last = TextDocuments.line(document, selection.x + Math.max(0, selection.y - 1));
        Span lines = Span.between(TextDocuments.line(document, selection.x).offset(), last.end());
        TextDocuments.apply(editor.viewer(), Comments.toggle(document.get(), lines));
    }

    void rename() {
        LiveModel.now(editor.viewer().getDocument()).ifPresent(this::rename);
    }

    private static @Nullable String objection(Rename rename, String typed) {
        Optional<String> objection = rename.objectionTo(typed);
        return objection.isPresent() ? objection.get() : null;
    }

    private void rename(ModelText model) {
        Shell shell = editor.getSite().getShell();
        try {
            Rename rename = Rename.at(model, editor.viewer().getSelectedRange().x);
            InputDialog dialog = new InputDialog(
                    shell,
                    "Rename",
                    "New name of the " + rename.kind() + ":",
                    rename.oldName(),
                    typed -> objection(rename, typed));
            if (dialog.open() == Window.OK
                    && editor.viewer().getDocument().get().equals(model.text())) {
                TextDocuments.apply(editor.viewer(), rename.to(dialog.getValue()));
            }
        } catch (Rename.Refusal refusal) {
            MessageDialog.openInformation(
                    shell, "Cannot Rename", LegacyActionTools.escapeMnemonics(refusal.getMessage()));
        }
    }
}
