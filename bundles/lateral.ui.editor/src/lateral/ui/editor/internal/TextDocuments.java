package lateral.ui.editor.internal;

import java.util.List;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.edits.TextEditProcessor;

/** Reads and edits Eclipse's documents in the terms of the editing services. */
public final class TextDocuments {
    /** Above this many edits, redrawing after each costs more than redrawing all. */
    private static final int MANY_EDITS = 100;

    private TextDocuments() {}

    /** Empty if the document has shrunk since the span was taken. */
    public static String text(IDocument document, Span span) {
        try {
            return document.get(span.offset(), span.length());
        } catch (BadLocationException shrunk) {
            return "";
        }
    }

    public static String lineBefore(IDocument document, int offset) {
        return text(document, Span.between(line(document, offset).offset(), offset));
    }

    /** The line that holds an offset, without its line end. */
    public static Span line(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            return new Span(line.getOffset(), line.getLength());
        } catch (BadLocationException shrunk) {
            return new Span(document.getLength(), 0);
        }
    }

    /** Where a line starts, counting from 0. Past the last line, it is the end of the document. */
    public static int lineStart(IDocument document, int line) {
        try {
            return document.getLineOffset(line);
        } catch (BadLocationException pastEnd) {
            return document.getLength();
        }
    }

    public static IRegion region(Span span) {
        return new Region(span.offset(), span.length());
    }

    /** Makes the edits as one step to undo. They must have been worked out from the document's present text. */
    public static void apply(ITextViewer viewer, List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.replacement())));
        IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
        target.beginCompoundChange();
        try {
            (edits.size() > MANY_EDITS
                            ? new RewriteSessionEditProcessor(viewer.getDocument(), all, TextEdit.NONE)
                            : new TextEditProcessor(viewer.getDocument(), all, TextEdit.NONE))
                    .performEdits();
        } catch (BadLocationException misfit) {
            throw new IllegalArgumentException("The edits do not fit the document.", misfit);
        } finally {
            target.endCompoundChange();
        }
    }
}
