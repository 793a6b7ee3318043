package lateral.ui.editor.internal.assist;

import java.util.List;
import java.util.Optional;
import lateral.dsl.ide.Description;
import lateral.dsl.ide.Highlighting;
import lateral.dsl.ide.Hovers;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Problem;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.Documents;
import lateral.ui.editor.internal.check.LiveModel;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Explains what is under the pointer. Its content is worked out off the UI thread. */
public final class ModelHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** A table's name can stand for many problems, and the Problems view has them all. */
    private static final int MOST_PROBLEMS = 3;

    record Trouble(Problem problem, List<FixProposal> fixes) {}

    record Content(ITextViewer viewer, List<Trouble> troubles, List<Description> descriptions) {}

    private final int problemsShown;

    /** For the Generic Editor's stack of hovers, where others show the problems. */
    public ModelHover() {
        this(0);
    }

    private ModelHover(int problemsShown) {
        this.problemsShown = problemsShown;
    }

    public static ModelHover withProblems() {
        return new ModelHover(MOST_PROBLEMS);
    }

    /** This is asked on the UI thread, so it does not wait for the analysis. */
    @Override
    @NonNullByDefault({})
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Span line = Documents.line(viewer.getDocument(), offset);
        return Highlighting.of(Documents.text(viewer.getDocument(), line)).stream()
                .map(stretch -> new Region(
                        line.offset() + stretch.span().offset(), stretch.span().length()))
                .filter(word -> word.getOffset() <= offset && offset < word.getOffset() + word.getLength())
                .findFirst()
                .orElse(new Region(offset, offset < line.end() ? 1 : 0));
    }

    @Override
    @NonNullByDefault({})
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        Optional<Content> content = LiveModel.now(viewer.getDocument())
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

    private Content content(ITextViewer viewer, ModelText model, int offset) {
        List<Trouble> troubles = model.underlinedAt(new Span(offset, 0)).stream()
                .limit(problemsShown)
                .map(problem -> new Trouble(problem, FixProposal.of(model, problem)))
                .toList();
        return new Content(viewer, troubles, Hovers.at(model, offset));
    }
}
