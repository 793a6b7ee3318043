package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Is shown the tokens of a text in order, without comments, and says which of them start a statement. */
public final class StatementStarts {
    /** The tokens of the current statement. Those after an invalid one cannot matter, and there may be millions. */
    private List<Token> statement = new ArrayList<>();
    /** Follows the statement only as far as a doubt has required, since most statements raise none. */
    private @Nullable Expectations expected;

    public boolean accept(Token token) {
        boolean starts = statement.isEmpty() || isStart(token);
        if (starts) {
            statement = new ArrayList<>();
            expected = null;
        }
        if (starts || statement.get(statement.size() - 1).kind() != Token.Kind.INVALID) {
            statement.add(token);
        }
        return starts;
    }

    /** The statement that the last token belongs to. */
    List<Token> statement() {
        return statement;
    }

    private boolean isStart(Token token) {
        boolean soft = token.kind() == Token.Kind.WORD;
        if (!soft && token.kind() != Token.Kind.KEYWORD || !ModelParser.STATEMENT_KEYWORDS.contains(token.text())) {
            return false;
        }
        if (soft) {
            Expectations here = catchUp();
            return here.matched() == statement.size() && !here.allows(Token.Kind.WORD);
        }
        Token previous = statement.get(statement.size() - 1);
        if (token.is("history")) {
            return !(previous.is("from")
                    && (statement.get(0).is("warehouses") || statement.get(0).is("products")));
        }
        boolean option = token.is("warehouse")
                && (previous.is("(") || previous.is(","))
                && statement.stream().limit(3).anyMatch(early -> early.is("from") || early.is("with"));
        return !option;
    }

    private Expectations catchUp() {
        Expectations known = expected;
        Expectations state =
                known != null ? known : Expectations.after(RuleParser.GRAMMAR.getStatementRule(), List.of());
        while (state.matched() < statement.size()) {
            Expectations following = state.then(statement.get(state.matched()));
            if (following == state) {
                break;
            }
            state = following;
        }
        expected = state;
        return state;
    }
}
