package lateral.ui.internal.adding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.run.AdditionPreview;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.ModelReference;
import lateral.ui.internal.launch.RunHandler;
import lateral.ui.internal.workspace.Links;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Adds tables to the model that the user is looking at. The text goes through its editor, where it can be undone. */
public final class AddTable extends AbstractHandler {
    static final String TITLE = "Add Table";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        ModelReference.current()
                .flatMap(ModelReference::file)
                .ifPresentOrElse(model -> open(model, List.of()), RunHandler::askForModel);
        return null;
    }

    /**
     * Returns at once. Each table gets its dialog when the one before has been added.
     *
     * @param tables none to let the user choose one
     */
    public static void open(Path model, List<Path> tables) {
        Editors.open(model).map(part -> Adapters.adapt(part, ITextEditor.class)).ifPresent(editor -> {
            if (editor.isEditable()) {
                new AddTableDialog(
                                model, document(editor).get(), tables.stream().findFirst(), added -> {
                                    write(editor, added);
                                    if (tables.size() > 1) {
                                        open(model, tables.subList(1, tables.size()));
                                    }
                                })
                        .open();
            } else {
                Workbench.complain(
                        TITLE, model.getFileName() + " is read-only. Save it elsewhere, and add the table there.");
            }
        });
    }

    private static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private static void write(ITextEditor editor, AdditionPreview added) {
        if (!document(editor).get().equals(added.addition().model().text())) {
            Workbench.complain(TITLE, "The model has changed meanwhile, and is left as it is. Add the table again.");
            return;
        }
        document(editor).set(added.text());
        editor.selectAndReveal(
                Math.max(
                        0,
                        added.text().indexOf(added.written().lines().findFirst().orElse(""))),
                0);
        editor.doSave(new NullProgressMonitor());
        Optional.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class))
                .ifPresent(model -> Links.beside(model, added.addition().file().path()));
    }
}
