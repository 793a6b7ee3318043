package lateral.dsl.syntax;

import java.util.List;

/** Cuts a text's tokens into statements, before each keyword that starts one. After the last, the lists are empty. */
final class StatementSplitter {
    private final Tokens tokens;
    private final StatementStarts starts = new StatementStarts();
    private boolean atEnd;
    private List<Token> upcoming;

    StatementSplitter(String text) {
        tokens = new Tokens(text);
        // Nothing comes before the first statement.
        read();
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

    /** Finishes the current statement, by reading up to the first token of the next. */
    private List<Token> read() {
        List<Token> statement = atEnd ? List.of() : starts.statement();
        Token token;
        do {
            token = tokens.nextCode();
        } while (token != null && !starts.accept(token));
        atEnd = token == null;
        return statement;
    }
}
