package lateral.ui.editor.internal.assist;

import java.util.List;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Problem;
import lateral.dsl.ide.QuickFix;
import lateral.ui.editor.internal.EditorIcons;
import lateral.ui.editor.internal.TextDocuments;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Image;

/** A quick fix for one state of a model. It does nothing once the text has changed, as its offsets would be wrong. */
final class FixProposal extends PlainProposal {
    private final ModelText model;
    private final Problem problem;
    private final QuickFix fix;

    private FixProposal(ModelText model, Problem problem, QuickFix fix) {
        this.model = model;
        this.problem = problem;
        this.fix = fix;
    }

    static List<FixProposal> of(ModelText model, Problem problem, List<QuickFix> fixes) {
        return fixes.stream().map(fix -> new FixProposal(model, problem, fix)).toList();
    }

    void applyIn(ITextViewer viewer) {
        if (viewer.isEditable() && viewer.getDocument().get().equals(model.text())) {
            Edit edit = fix.edit();
            TextDocuments.apply(viewer, List.of(edit));
            int end = edit.span().offset() + edit.replacement().stripTrailing().length();
            viewer.setSelectedRange(end, 0);
            viewer.revealRange(end, 0);
        }
    }

    @Override
    @NonNullByDefault({})
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        applyIn(viewer);
    }

    @Override
    public String getDisplayString() {
        return fix.title();
    }

    @Override
    String help() {
        return problem.message();
    }

    @Override
    public Image getImage() {
        return EditorIcons.fix();
    }
}
