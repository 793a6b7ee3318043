package lateral.dsl.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.tables.Lines;

/** Finds what can be folded. It reads tokens only, so folds stay in place while a statement is being typed. */
public final class Folding {
    /** Lines count from 0, and the last one belongs to the fold. */
    public record Fold(int firstLine, int lastLine, boolean comment) {}

    private Folding() {}

    /** Blocks, argument lists and comments of several lines, by their first line. No two start on one line. */
    public static List<Fold> of(String text) {
        Lines lines = new Lines(text);
        SortedMap<Integer, Fold> folds = new TreeMap<>();
        Deque<Token> open = new ArrayDeque<>();
        Fold comments = null;
        int previousLine = -1;
        for (Token token : Tokens.of(text)) {
            int first = lines.line(token.offset()) - 1;
            int last = lines.line(token.end() - 1) - 1;
            boolean ownLine = token.kind() == Token.Kind.COMMENT && first > previousLine;
            if (ownLine) {
                comments = new Fold(
                        comments != null && first == previousLine + 1 ? comments.firstLine : first, last, true);
                folds.put(comments.firstLine, comments);
            } else {
                comments = null;
            }
            if (token.is("{")) {
                // Blocks do not nest, so whatever is still open was never closed.
                open.clear();
            }
            if (token.is("{") || token.is("(")) {
                open.push(token);
            } else if (token.is("}") || token.is(")")) {
                opener(open, token)
                        .map(start -> new Fold(lines.line(start.offset()) - 1, last, false))
                        .ifPresent(fold -> folds.put(fold.firstLine, fold));
            }
            previousLine = last;
        }
        return folds.values().stream()
                .filter(fold -> fold.lastLine > fold.firstLine)
                .toList();
    }

    private static Optional<Token> opener(Deque<Token> open, Token closer) {
        while (closer.is("}") && !open.isEmpty() && !open.peek().is("{")) {
            open.pop();
        }
        return !open.isEmpty() && open.peek().is(closer.is("}") ? "{" : "(")
                ? Optional.of(open.pop())
                : Optional.empty();
    }
}
