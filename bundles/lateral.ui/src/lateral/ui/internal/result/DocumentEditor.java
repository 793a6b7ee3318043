package lateral.ui.internal.result;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import lateral.report.document.Note;
import lateral.ui.internal.Look;
import lateral.ui.internal.ReadOnlyEditor;
import lateral.ui.internal.Workbench;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** An editor that only shows a document: it copies from it, outlines it, and builds it anew for another theme. */
abstract class DocumentEditor extends ReadOnlyEditor {
    private @Nullable Composite frame;
    private Optional<DocumentView> inFront = Optional.empty();
    private Optional<DocumentOutline> outline = Optional.empty();

    /** Shows the same once more, by way of {@link #fill}. */
    abstract void rebuild();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        frame = parent;
        handle(IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        handle(
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                () -> inFront.ifPresent(view -> view.page().find()));
        Look.onThemeChange(parent, this::rebuild);
        say(new Note(Note.Tone.PLAIN, "Reading…"));
    }

    /** Runs on the UI thread soon, unless the editor closes first. */
    final void later(Runnable work) {
        Composite open = frame;
        if (open != null) {
            Workbench.later(open, work);
        }
    }

    /** Replaces all that the editor shows. */
    final void fill(BiConsumer<Composite, Look> filler) {
        inFront = Optional.empty();
        Look.refill(Objects.requireNonNull(frame), filler);
        outline.ifPresent(page -> page.show(inFront));
    }

    /** Shows a sentence in place of a document. */
    final void say(Note note) {
        fill((content, look) -> {
            GridLayoutFactory.fillDefaults().margins(Look.MARGIN, Look.MARGIN).applyTo(content);
            look.note(content, note);
        });
    }

    /** Makes this the view that Copy, the focus and the outline go to. */
    final void setInFront(DocumentView view) {
        inFront = Optional.of(view);
        outline.ifPresent(page -> page.show(inFront));
    }

    final Optional<DocumentView> inFront() {
        return inFront;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        outline = outline.filter(DocumentOutline::isUsable).or(() -> Optional.of(new DocumentOutline()));
        outline.get().show(inFront);
        return type.cast(outline.get());
    }

    @Override
    public void setFocus() {
        inFront.ifPresentOrElse(DocumentView::setFocus, Objects.requireNonNull(frame)::forceFocus);
    }

    private void copy() {
        if (Display.getCurrent().getFocusControl() instanceof Text filter) {
            filter.copy();
        } else {
            inFront.ifPresent(view -> view.page().copy());
        }
    }
}
