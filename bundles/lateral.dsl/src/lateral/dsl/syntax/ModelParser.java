package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.model.Element;
import lateral.model.InvFactory;
import lateral.model.Law;
import lateral.model.Model;
import lateral.model.Name;
import lateral.model.Statement;
import lateral.model.check.Cancellation;
import lateral.tables.Lines;
import org.eclipse.xtext.ParserRule;

/**
 * Parses a model one statement at a time. So a mistake cannot spread beyond its statement, and the parse tree, which
 * is many times larger than the model, never exists whole.
 */
public final class ModelParser {
    /**
     * @param model without the statements that have errors, except that a broken warehouse or parameter still declares
     *     its name
     * @param errors at most one for each statement
     */
    public record Parsed(Model model, List<SyntaxError> errors) {}

    private static final ParserRule STATEMENT = RuleParser.GRAMMAR.getStatementRule();

    /** The keywords that start a statement. */
    public static final List<String> STATEMENT_KEYWORDS =
            Expectations.after(STATEMENT, List.of()).literals();

    /** More than this, and the text is probably no model at all. */
    private static final int MOST_ERRORS = 100;
    /** A keyword that was meant as a name splits its statement. At most this many parts are rejoined for one error. */
    private static final int MOST_PIECES = 8;

    private final Model model = InvFactory.eINSTANCE.createModel();
    private final List<SyntaxError> errors = new ArrayList<>();
    private final StatementSplitter statements;
    private final Lines lines;
    private int warehouses;

    private ModelParser(String text, Lines lines) {
        statements = new StatementSplitter(text);
        this.lines = lines;
    }

    public static Parsed parse(String text, Lines lines, Progress progress) {
        ModelParser parser = new ModelParser(text, lines);
        while (!parser.statements.peek().isEmpty()
                && parser.errors.size() < MOST_ERRORS
                && parser.warehouses <= Limits.WAREHOUSES) {
            Cancellation.poll(progress);
            parser.parseStatement(parser.statements.next());
        }
        return new Parsed(parser.model, List.copyOf(parser.errors));
    }

    /** Parses the demand in a cell of a table. */
    public static Optional<Law> parseLaw(String text, Consumer<SyntaxError> errors) {
        List<Token> tokens = Tokens.of(text).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        ParserRule rule = RuleParser.GRAMMAR.getLawRule();
        Optional<SyntaxError> refusal = tokens.isEmpty()
                ? Optional.of(new SyntaxError(0, 0, "Expected a number or a distribution.", List.of(), false))
                : Limits.checkNesting(tokens);
        Optional<Element> law = refusal.isEmpty() ? RuleParser.parse(rule, tokens) : Optional.empty();
        if (law.isEmpty()) {
            errors.accept(refusal.orElseGet(() -> new SyntaxMessages(rule, tokens, new Lines(text)).explain()));
        }
        return law.map(Law.class::cast);
    }

    /** For completion: what the grammar allows at the end of a text, judging by its last statement. */
    public static Expectations expectedAfter(String text) {
        StatementSplitter statements = new StatementSplitter(text);
        List<Token> last = List.of();
        while (!statements.peek().isEmpty()) {
            last = statements.next();
        }
        return Expectations.after(STATEMENT, last);
    }

    private void parseStatement(List<Token> tokens) {
        Optional<SyntaxError> refusal = Limits.checkNesting(tokens);
        Optional<Element> statement = refusal.isEmpty() ? RuleParser.parse(STATEMENT, tokens) : Optional.empty();
        if (statement.isEmpty()) {
            errors.add(refusal.orElseGet(() -> explain(tokens)));
            statement = declarationOnly(tokens);
        }
        statement.ifPresent(parsed -> model.getStatements().add((Statement) parsed));
        if (tokens.get(0).is("warehouse") && ++warehouses > Limits.WAREHOUSES) {
            errors.add(SyntaxError.limit(tokens.get(0), Limits.TOO_MANY_WAREHOUSES));
        }
    }

    /** A statement keyword that was meant as a name, or stands in a block, has split the statement. Its pieces are joined again. */
    private SyntaxError explain(List<Token> tokens) {
        List<Token> whole = new ArrayList<>(tokens);
        Expectations expected = Expectations.after(STATEMENT, tokens);
        boolean awaitsName = expected.matched() == tokens.size() && expected.allows(Token.Kind.WORD);
        for (int piece = 0; piece < MOST_PIECES && !statements.peek().isEmpty(); piece++) {
            List<Token> following = statements.peek();
            boolean sameLine = lines.line(following.get(0).offset())
                    == lines.line(whole.get(whole.size() - 1).offset());
            Expectations alone = Expectations.after(STATEMENT, following);
            boolean stray = alone.matched() <= 2 && !alone.isComplete();
            boolean enclosed = openBraces(whole) > 0 && openBraces(following) < 0;
            if (!(enclosed || sameLine && (awaitsName || stray) || awaitsName && stray && alone.matched() == 1)) {
                break;
            }
            whole.addAll(statements.next());
            awaitsName = false;
        }
        return new SyntaxMessages(STATEMENT, whole, lines).explain();
    }

    private static long openBraces(List<Token> tokens) {
        return tokens.stream()
                .mapToLong(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                .sum();
    }

    private static Optional<Element> declarationOnly(List<Token> tokens) {
        Token keyword = tokens.get(0);
        if (tokens.size() < 2 || !tokens.get(1).isName() || !(keyword.is("warehouse") || keyword.is("param"))) {
            return Optional.empty();
        }
        Name name = (Name) RuleParser.parse(RuleParser.GRAMMAR.getNameRule(), tokens.subList(1, 2))
                .orElseThrow();
        Statement statement = keyword.is("param")
                ? InvFactory.eINSTANCE.createParameter()
                : InvFactory.eINSTANCE.createWarehouseBlock();
        statement.eSet(statement.eClass().getEStructuralFeature("name"), name);
        statement.setOffset(keyword.offset());
        statement.setLength(tokens.get(tokens.size() - 1).end() - keyword.offset());
        return Optional.of(statement);
    }
}
