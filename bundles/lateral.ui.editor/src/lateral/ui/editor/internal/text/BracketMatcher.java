package lateral.ui.editor.internal.text;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs braces and parentheses, but not those in comments and quoted text. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    public BracketMatcher() {
        super("{}()".toCharArray(), Partitions.ID, true);
    }
}
