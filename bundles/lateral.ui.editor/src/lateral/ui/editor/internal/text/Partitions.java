package lateral.ui.editor.internal.text;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Tells comments and quoted text from code, so that only what an edit affects is coloured anew. */
public final class Partitions implements IDocumentSetupParticipant {
    static final String ID = "lateral.ui.editor.partitions";
    static final String COMMENT = "comment";
    static final String QUOTED = "quoted";

    @Override
    @NonNullByDefault({})
    public void setup(IDocument document) {
        RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
        scanner.setPredicateRules(new IPredicateRule[] {
            new EndOfLineRule("//", new Token(COMMENT)),
            new MultiLineRule("/*", "*/", new Token(COMMENT), (char) 0, true),
            new SingleLineRule("\"", "\"", new Token(QUOTED), (char) 0, true)
        });
        FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT, QUOTED});
        partitioner.connect(document);
        ((IDocumentExtension3) document).setDocumentPartitioner(ID, partitioner);
    }
}
