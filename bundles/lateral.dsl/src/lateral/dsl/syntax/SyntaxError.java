package lateral.dsl.syntax;

import java.util.List;
import lateral.model.check.Code;

/** @param pastLimit whether the text is refused for its size rather than its form */
public record SyntaxError(int offset, int length, String message, List<Fix> fixes, boolean pastLimit) {
    public Code code() {
        return pastLimit ? Code.LIMIT : Code.SYNTAX;
    }

    static SyntaxError at(Token first, Token last, String message) {
        return new SyntaxError(first.offset(), last.end() - first.offset(), message, List.of(), false);
    }

    static SyntaxError at(Token token, String message) {
        return at(token, token, message);
    }

    static SyntaxError limit(Token token, String message) {
        return new SyntaxError(token.offset(), token.text().length(), message, List.of(), true);
    }

    /** Offers to replace the marked text. */
    SyntaxError withFix(String title, String replacement) {
        return new SyntaxError(offset, length, message, List.of(new Fix(title, offset, length, replacement)), false);
    }
}
