package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Call;
import lateral.model.Element;
import lateral.model.Field;
import lateral.model.Negation;
import lateral.model.ObservationEntry;
import lateral.model.PolicyEntry;
import lateral.model.Statement;

/**
 * Lays a model out. It rewrites only the white space between tokens, so comments and meaning cannot change. The
 * author's choices stand: a block on one line, a break inside a long statement, a blank line, an aligned comment.
 */
public final class Formatter {
    private static final String INDENT = "  ";

    private final ModelText model;
    private final BitSet statements = new BitSet();
    /** Where the fields and entries of blocks start. */
    private final BitSet entries = new BitSet();
    /** Where a sign or a distribution's name ends, to which the next token clings. */
    private final BitSet prefixes = new BitSet();

    private boolean inBlock;
    private boolean tallBlock;

    private Formatter(ModelText model) {
        this.model = model;
        model.analysis().model().eAllContents().forEachRemaining(part -> {
            if (part instanceof Statement statement) {
                statements.set(statement.getOffset());
            } else if (part instanceof Field || part instanceof PolicyEntry || part instanceof ObservationEntry) {
                entries.set(((Element) part).getOffset());
            } else if (part instanceof Negation negation) {
                prefixes.set(negation.getOffset() + 1);
            } else if (part instanceof Call call) {
                prefixes.set(Span.of(call.getName()).end());
            }
        });
    }

    /** Nothing for a model with a syntax error, since its structure would be a guess. */
    public static List<Edit> format(ModelText model) {
        return model.isWellFormed() ? new Formatter(model).edits(Tokens.of(model.text())) : List.of();
    }

    private List<Edit> edits(List<Token> tokens) {
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            Span gap = Span.between(index == 0 ? 0 : tokens.get(index - 1).end(), token.offset());
            edits.add(new Edit(gap, index == 0 ? "" : gap(tokens, index)));
            if (token.is("{") || token.is("}")) {
                inBlock = token.is("{");
                tallBlock = inBlock
                        && breaks(
                                        token,
                                        find(tokens, index, closer -> closer.is("}"))
                                                .orElse(token))
                                > 0;
            }
            if (index == tokens.size() - 1) {
                edits.add(new Edit(
                        Span.between(token.end(), model.text().length()),
                        model.lines().separator()));
            }
        }
        edits.removeIf(edit -> edit.span().in(model.text()).equals(edit.replacement()));
        return edits;
    }

    private String gap(List<Token> tokens, int index) {
        Token before = tokens.get(index - 1);
        Token token = tokens.get(index);
        int breaks = breaks(before, token);
        boolean afterComment = before.kind() == Token.Kind.COMMENT;
        if (token.kind() == Token.Kind.COMMENT && breaks == 0) {
            return " ".repeat(Math.max(1, token.offset() - before.end()));
        }
        boolean startsLine =
                statements.get(token.offset()) || tallBlock && (entries.get(token.offset()) || token.is("}"));
        if (startsLine || breaks > 0 && (afterComment || !token.is("{"))) {
            boolean blank = breaks > 1 && !before.is("{") && !token.is("}");
            return model.lines().separator().repeat(blank ? 2 : 1) + INDENT.repeat(depth(tokens, index));
        }
        if (entries.get(token.offset()) && !before.is("{")) {
            return "  ";
        }
        boolean clings =
                prefixes.get(before.end()) || before.is("(") || token.is(")") || token.is(",") || token.is(":");
        return clings || isFraction(tokens, index - 1) || isFraction(tokens, index) ? "" : " ";
    }

    /** Whether this is the stroke in something written like {@code 1/4}. */
    private static boolean isFraction(List<Token> tokens, int index) {
        Token stroke = tokens.get(index);
        return stroke.is("/")
                && Stream.of(tokens.get(index - 1), tokens.get(index + 1))
                        .allMatch(side -> side.kind() == Token.Kind.NUMBER
                                && Span.of(side).touches(Span.of(stroke)));
    }

    /** A comment is indented like the code that follows it. */
    private int depth(List<Token> tokens, int index) {
        int block = inBlock ? 1 : 0;
        return find(tokens, index, token -> token.kind() != Token.Kind.COMMENT)
                .map(code -> {
                    if (code.is("}")) {
                        return tokens.get(index).is("}") ? 0 : 1;
                    }
                    boolean starts = statements.get(code.offset()) || entries.get(code.offset());
                    return starts || code.is("{") || code.is(")") ? block : block + 1;
                })
                .orElse(0);
    }

    private int breaks(Token before, Token after) {
        return model.lines().line(after.offset()) - model.lines().line(before.end() - 1);
    }

    private static Optional<Token> find(List<Token> tokens, int from, Predicate<Token> wanted) {
        return tokens.subList(from, tokens.size()).stream().filter(wanted).findFirst();
    }
}
