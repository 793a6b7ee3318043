package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.model.BlockEntry;
import lateral.model.Call;
import lateral.model.Model;
import lateral.model.Negation;
import lateral.model.Statement;
import lateral.tables.Lines;

/**
 * Lays a model out. It rewrites only the white space between tokens, so comments and meaning cannot change. The
 * author's choices stand: a block on one line, a break inside a long statement, a blank line, an aligned comment.
 */
public final class TextLayout {
    /** What is to stand between two tokens or comments. */
    public record Gap(int start, int end, String space) {}

    private static final String INDENT = "  ";

    private final String text;
    private final Lines lines;
    private final String newline;
    private final BitSet statements = new BitSet();
    /** Where the fields and entries of blocks start. */
    private final BitSet entries = new BitSet();
    /** Where a sign or a distribution's name ends, after which there is no space. */
    private final BitSet prefixes = new BitSet();

    private boolean inBlock;
    private boolean multiLineBlock;

    private TextLayout(String text, Model model, String newline) {
        this.text = text;
        this.newline = newline;
        lines = new Lines(text);
        model.eAllContents().forEachRemaining(part -> {
            if (part instanceof Statement statement) {
                statements.set(statement.getOffset());
            } else if (part instanceof BlockEntry entry) {
                entries.set(entry.getOffset());
            } else if (part instanceof Negation negation) {
                prefixes.set(negation.getOffset() + 1);
            } else if (part instanceof Call call) {
                prefixes.set(call.getName().getOffset() + call.getName().getLength());
            }
        });
    }

    /**
     * The gaps that have to change, in the order of the text.
     *
     * @param model what {@link ModelParser} made of the text, without errors
     */
    public static List<Gap> changes(String text, Model model, String newline) {
        return new TextLayout(text, model, newline).changes(Tokens.of(text));
    }

    private List<Gap> changes(List<Token> tokens) {
        List<Gap> gaps = new ArrayList<>();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            gaps.add(
                    index == 0
                            ? new Gap(0, token.offset(), "")
                            : new Gap(tokens.get(index - 1).end(), token.offset(), gap(tokens, index)));
            if (token.is("{") || token.is("}")) {
                inBlock = token.is("{");
                multiLineBlock = inBlock
                        && breaks(
                                        token,
                                        find(tokens, index, closer -> closer.is("}"))
                                                .orElse(token))
                                > 0;
            }
            if (index == tokens.size() - 1) {
                gaps.add(new Gap(token.end(), text.length(), newline));
            }
        }
        gaps.removeIf(gap -> text.substring(gap.start, gap.end).equals(gap.space));
        return gaps;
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
                statements.get(token.offset()) || multiLineBlock && (entries.get(token.offset()) || token.is("}"));
        if (startsLine || breaks > 0 && (afterComment || !token.is("{"))) {
            boolean blank = breaks > 1 && !before.is("{") && !token.is("}");
            return newline.repeat(blank ? 2 : 1) + INDENT.repeat(depth(tokens, index));
        }
        if (entries.get(token.offset()) && !before.is("{")) {
            return "  ";
        }
        boolean unspaced =
                prefixes.get(before.end()) || before.is("(") || token.is(")") || token.is(",") || token.is(":");
        return unspaced || isFraction(tokens, index - 1) || isFraction(tokens, index) ? "" : " ";
    }

    /** Whether this is the slash in something written like {@code 1/4}. */
    private static boolean isFraction(List<Token> tokens, int index) {
        Token slash = tokens.get(index);
        return slash.is("/")
                && Stream.of(tokens.get(index - 1), tokens.get(index + 1))
                        .allMatch(side -> side.kind() == Token.Kind.NUMBER
                                && (side.end() == slash.offset() || side.offset() == slash.end()));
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
        return lines.line(after.offset()) - lines.line(before.end() - 1);
    }

    private static Optional<Token> find(List<Token> tokens, int from, Predicate<Token> wanted) {
        return tokens.subList(from, tokens.size()).stream().filter(wanted).findFirst();
    }
}
