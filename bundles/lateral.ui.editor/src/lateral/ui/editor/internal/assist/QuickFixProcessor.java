package lateral.ui.editor.internal.assist;

import java.util.HashSet;
import java.util.Set;
import lateral.dsl.ide.QuickFix;
import lateral.ui.editor.internal.TextDocuments;
import lateral.ui.editor.internal.check.LiveModel;
import lateral.ui.editor.internal.check.Markers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Offers the fixes for the caret's line. One that cures two problems is listed once. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        Set<QuickFix> offered = new HashSet<>();
        return LiveModel.now(document).stream()
                .flatMap(model -> model.underlinedAt(TextDocuments.line(document, context.getOffset())).stream()
                        .flatMap(problem -> FixProposal.of(model, problem).stream()))
                .filter(proposal -> offered.add(proposal.fix()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    @NonNullByDefault({})
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation marked && Markers.isFixable(marked.getMarker());
    }

    @Override
    @NonNullByDefault({})
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
