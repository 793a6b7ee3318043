package lateral.ui.editor.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;

/** Empty defaults for the methods that no proposal needs, since all are applied through the viewer. */
abstract class PlainProposal
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3 {
    @Override
    @NonNullByDefault({})
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("This proposal needs the viewer.");
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    @NonNullByDefault({})
    public void unselected(ITextViewer viewer) {
        // Nothing was previewed.
    }

    @Override
    @NonNullByDefault({})
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public Point getSelection(IDocument document) {
        return null;
    }

    /** Whole sentences in plain text, or empty. */
    abstract String help();

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return help().isBlank() ? null : help();
    }

    /** The platform's own pane shows the help on one endless line. */
    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return parent -> new HelpPane(parent);
    }

    @Override
    @NonNullByDefault({})
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return offset;
    }
}
