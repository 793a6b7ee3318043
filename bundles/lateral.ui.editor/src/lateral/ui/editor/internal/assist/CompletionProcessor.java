package lateral.ui.editor.internal.assist;

import lateral.dsl.ide.Completion;
import lateral.ui.editor.internal.check.LiveModel;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Offers the proposals for the caret. The Generic Editor asks for them off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveModel.now(viewer.getDocument()).stream()
                .flatMap(model -> {
                    Completion.Choice choice = Completion.at(model, offset);
                    return choice.proposals().stream()
                            .map(proposal -> new SnippetProposal(
                                    proposal,
                                    choice.span().offset(),
                                    choice.span().end() - offset));
                })
                .filter(proposal -> proposal.validate(viewer.getDocument(), offset, null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'"'};
    }

    @Override
    @NonNullByDefault({})
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
