package lateral.ui.editor.internal.assist;

import java.util.List;
import java.util.Optional;
import lateral.dsl.ide.Description;
import lateral.dsl.ide.Highlighting;
import lateral.dsl.ide.Hovers;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Problem;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.TextDocuments;
import lateral.ui.editor.internal.check.LiveModel;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;

/** Explains what is under the pointer, or on request at the caret. */
public final class ModelHover
        implements ITextHover,
                ITextHoverExtension,
                ITextHoverExtension2,
                IInformationProvider,
                IInformationProviderExtension {
    /** Keeps the hover short where a table's name carries many problems. The Problems view lists them all. */
    private static final int MOST_PROBLEMS = 3;

    record Trouble(Problem problem, List<FixProposal> fixes) {}

    record HoverContent(ITextViewer viewer, List<Trouble> troubles, List<Description> descriptions) {}

    private final InformationPresenter atCaret = new InformationPresenter(getHoverControlCreator());

    /** Takes the place of the platform's stack of hovers, which shows a long message on one endless line. */
    public void install(ITextViewer viewer) {
        viewer.setTextHover(this, IDocument.DEFAULT_CONTENT_TYPE);
        atCaret.setInformationProvider(this, IDocument.DEFAULT_CONTENT_TYPE);
        atCaret.install(viewer);
    }

    public void showAtCaret() {
        atCaret.showInformation();
    }

    @Override
    @NonNullByDefault({})
    public IRegion getSubject(ITextViewer viewer, int caret) {
        return getHoverRegion(viewer, caret);
    }

    @Override
    @NonNullByDefault({})
    public Object getInformation2(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Deprecated
    @Override
    @NonNullByDefault({})
    public String getInformation(ITextViewer viewer, IRegion region) {
        return null;
    }

    /** This is asked on the UI thread as the pointer moves, so it does not wait for the analysis. */
    @Override
    @NonNullByDefault({})
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Span line = TextDocuments.line(viewer.getDocument(), offset);
        return Highlighting.of(TextDocuments.text(viewer.getDocument(), line)).stream()
                .map(stretch -> new Region(
                        line.offset() + stretch.span().offset(), stretch.span().length()))
                .filter(word -> word.getOffset() <= offset && offset < word.getOffset() + word.getLength())
                .findFirst()
                .orElse(new Region(offset, offset < line.end() ? 1 : 0));
    }

    @Override
    @NonNullByDefault({})
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        Optional<HoverContent> content = LiveModel.now(viewer.getDocument())
                .map(model -> content(viewer, model, region.getOffset()))
                .filter(found -> !found.troubles.isEmpty() || !found.descriptions.isEmpty());
        return content.isPresent() ? content.get() : null;
    }

    @Deprecated
    @Override
    @NonNullByDefault({})
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new HoverControl(parent);
    }

    private static HoverContent content(ITextViewer viewer, ModelText model, int offset) {
        List<Trouble> troubles = model.fixesAt(new Span(offset, 0)).entrySet().stream()
                .limit(MOST_PROBLEMS)
                .map(offer -> new Trouble(offer.getKey(), FixProposal.of(model, offer.getKey(), offer.getValue())))
                .toList();
        return new HoverContent(viewer, troubles, Hovers.at(model, offset));
    }
}
