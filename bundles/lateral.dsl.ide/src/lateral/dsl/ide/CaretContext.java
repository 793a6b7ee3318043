package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.StatementStarts;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.check.DistributionKind;

/**
 * The tokens around a caret.
 *
 * @param word what a proposal replaces: the word or quoted text that is being typed, which may be empty
 * @param typed the part of that word before the caret
 * @param before the statement's tokens before the word
 * @param after its tokens after the word
 */
record CaretContext(Span word, String typed, List<Token> before, List<Token> after) {

    /** Empty in a comment or a number, and right after a closing quote. */
    static Optional<CaretContext> at(String text, int caret) {
        List<Token> tokens = Tokens.of(text);
        Span word = new Span(caret, 0);
        for (Token token : tokens) {
            if (token.offset() < caret && caret <= token.end() && token.kind() != Token.Kind.SYMBOL) {
                boolean unclosed =
                        token.kind() == Token.Kind.INVALID && token.text().startsWith("\"");
                boolean quoted = token.kind() == Token.Kind.QUOTED && caret < token.end();
                if (!(unclosed || quoted || token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.KEYWORD)) {
                    return Optional.empty();
                }
                word = unclosed ? Span.between(token.offset(), caret) : Span.of(token);
            }
        }
        return Optional.of(around(text, caret, word, tokens));
    }

    private static CaretContext around(String text, int caret, Span word, List<Token> tokens) {
        List<Token> before = new ArrayList<>();
        List<Token> after = new ArrayList<>();
        StatementStarts statements = new StatementStarts();
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.COMMENT || token.end() > word.offset() && token.offset() < word.end()) {
                continue;
            }
            boolean starts = statements.accept(token);
            if (token.end() <= word.offset()) {
                if (starts) {
                    before.clear();
                }
                before.add(token);
            } else {
                if (starts) {
                    break;
                }
                after.add(token);
            }
        }
        return new CaretContext(word, text.substring(word.offset(), caret), before, after);
    }

    /** Whether the statement starts with one of these keywords. */
    boolean isIn(String... keywords) {
        return !before.isEmpty() && Stream.of(keywords).anyMatch(before.get(0)::is);
    }

    /** Whether one of these keywords or symbols comes just before the word. */
    boolean follows(String... literals) {
        return !before.isEmpty() && Stream.of(literals).anyMatch(before.get(before.size() - 1)::is);
    }

    boolean hasPassed(String literal) {
        return before.stream().anyMatch(token -> token.is(literal));
    }

    /** The text of a table's option, before or after the caret; empty while it has none yet. */
    Optional<String> option(String name) {
        List<Token> all = Stream.concat(before.stream(), after.stream()).toList();
        return IntStream.range(1, all.size())
                .filter(index -> all.get(index).is(":") && all.get(index - 1).is(name))
                .mapToObj(index -> index + 1 < all.size()
                        ? Spelling.unquote(all.get(index + 1).text())
                        : "")
                .findFirst();
    }

    /** The words and names that the statement has elsewhere, apart from its own name. */
    Set<String> mentioned() {
        return Stream.concat(before.stream().skip(isIn("route", "correlation") ? 1 : 2), after.stream())
                .filter(token -> token.kind() != Token.Kind.NUMBER)
                .map(token -> Spelling.unquote(token.text()))
                .collect(Collectors.toSet());
    }

    /** The distribution whose list of arguments is the innermost open parenthesis. */
    Optional<DistributionKind> enclosingLaw() {
        int depth = 0;
        for (int index = before.size() - 1; index > 0; index--) {
            depth += before.get(index).is(")") ? 1 : before.get(index).is("(") ? -1 : 0;
            if (depth < 0) {
                return DistributionKind.named(before.get(index - 1).text());
            }
        }
        return Optional.empty();
    }
}
