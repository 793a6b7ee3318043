package lateral.ui.editor.internal.check;

import java.util.Optional;
import java.util.function.Consumer;
import lateral.dsl.ide.ModelText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;

/** Tells a listener, on the UI thread, of each analysis of what a viewer shows. It follows Save As and renamed files. */
public final class Subscription implements ITextInputListener {
    private final ITextViewer viewer;
    private final Consumer<ModelText> listener;
    private Optional<LiveModel> followed;

    public Subscription(ITextViewer viewer, Consumer<ModelText> listener) {
        this.viewer = viewer;
        this.listener = listener;
        followed = follow(viewer.getDocument());
        viewer.addTextInputListener(this);
    }

    public void cancel() {
        viewer.removeTextInputListener(this);
        leave();
    }

    @Override
    @NonNullByDefault({})
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        leave();
    }

    @Override
    @NonNullByDefault({})
    public void inputDocumentChanged(IDocument before, IDocument after) {
        // The viewer skips the notice before this one if the listener ahead removes itself, as that of linked mode
        // does.
        leave();
        followed = follow(after);
    }

    private Optional<LiveModel> follow(@Nullable IDocument document) {
        return document == null ? Optional.empty() : LiveModel.connect(document, listener);
    }

    private void leave() {
        followed.ifPresent(model -> model.disconnect(listener));
        followed = Optional.empty();
    }
}
