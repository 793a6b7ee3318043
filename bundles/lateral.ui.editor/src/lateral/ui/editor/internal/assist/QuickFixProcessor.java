package lateral.ui.editor.internal.assist;

import java.util.ArrayList;
import java.util.List;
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

/** Offers the fixes for the caret's line, and then what can be done with the number or parameter at the caret. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        List<ICompletionProposal> proposals = new ArrayList<>();
        LiveModel.now(document).ifPresent(model -> {
            model.fixesAt(TextDocuments.line(document, context.getOffset()))
                    .forEach((problem, fixes) -> proposals.addAll(FixProposal.of(model, problem, fixes)));
            proposals.addAll(ParameterProposal.at(model, context.getOffset()));
        });
        return proposals.toArray(ICompletionProposal[]::new);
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
