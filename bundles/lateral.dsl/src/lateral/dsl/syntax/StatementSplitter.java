package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Cuts a text's tokens into statements, before each keyword that starts one. After the last, the lists are empty. */
final class StatementSplitter {
    private final Tokens tokens;
    private @Nullable Token pending;
    private List<Token> upcoming;

    StatementSplitter(String text) {
        tokens = new Tokens(text);
        pending = tokens.nextCode();
        upcoming = read();
    }

    List<Token> peek() {
        return upcoming;
    }

    List<Token> next() {
        List<Token> statement = upcoming;
        upcoming = read();
        return statement;
    }

    private List<Token> read() {
        List<Token> statement = new ArrayList<>();
        Token token = pending;
        while (token != null && (statement.isEmpty() || !startsStatement(token, statement))) {
            // Nothing after an invalid token can matter, and a file that is no model has millions of them.
            if (statement.isEmpty() || statement.get(statement.size() - 1).kind() != Token.Kind.INVALID) {
                statement.add(token);
            }
            token = tokens.nextCode();
        }
        pending = token;
        return statement;
    }

    private static boolean startsStatement(Token token, List<Token> before) {
        if (token.kind() != Token.Kind.KEYWORD || !ModelParser.STATEMENT_KEYWORDS.contains(token.text())) {
            return false;
        }
        Token previous = before.get(before.size() - 1);
        boolean inOptions = before.get(0).is("history") && (previous.is("(") || previous.is(","));
        return !(inOptions && token.is("warehouse"));
    }
}
