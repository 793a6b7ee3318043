package lateral.ui.editor.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;

/** Empty defaults for the methods that no proposal needs, since all are applied through the viewer. */
abstract class PlainProposal implements ICompletionProposal, ICompletionProposalExtension2 {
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

    /** The pane beside the list reads HTML. */
    static @Nullable String asHtml(String text) {
        return text.isBlank()
                ? null
                : text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replaceAll("\\R", "<br>");
    }
}
