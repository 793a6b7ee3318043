package lateral.ui.editor.internal.assist;

import java.util.List;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.Proposal;
import lateral.dsl.ide.Snippet;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.EditorIcons;
import lateral.ui.editor.internal.TextDocuments;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Inserts a proposal, and leads through its blanks with Tab. */
final class SnippetProposal extends PlainProposal implements ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int start;
    private final int beyondCaret;
    private Point selection = new Point(0, 0);

    /** @param beyondCaret how much of the word to replace lies after the caret, which moves as the user types on */
    SnippetProposal(Proposal proposal, int start, int beyondCaret) {
        this.proposal = proposal;
        this.start = start;
        this.beyondCaret = beyondCaret;
    }

    /** A word that is typed out is no longer offered, so that Enter starts a new line. */
    @Override
    @NonNullByDefault({})
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        String typed = TextDocuments.text(document, Span.between(start, offset));
        return offset >= start
                && proposal.matches(typed)
                && (beyondCaret > 0 || !typed.equals(proposal.snippet().text()));
    }

    @Override
    @NonNullByDefault({})
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Snippet snippet = proposal.snippet();
        TextDocuments.apply(viewer, List.of(new Edit(Span.between(start, offset + beyondCaret), snippet.text())));
        Span first = snippet.blanks().isEmpty()
                ? new Span(snippet.text().length(), 0)
                : snippet.blanks().get(0);
        selection = new Point(start + first.offset(), first.length());
        if (!snippet.blanks().isEmpty()) {
            Blanks.leadThrough(
                    viewer,
                    snippet.blanks().stream()
                            .map(blank -> List.of(new Span(start + blank.offset(), blank.length())))
                            .toList(),
                    start + snippet.exit());
        }
    }

    @Override
    @NonNullByDefault({})
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        String gap = proposal.detail().isEmpty() || proposal.detail().startsWith("(") ? "" : "  ";
        return new StyledString(proposal.label()).append(gap + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    String help() {
        return proposal.help();
    }

    @Override
    public Image getImage() {
        return EditorIcons.of(proposal.topic());
    }
}
