package lateral.dsl.syntax;

/** @param type the generated lexer's number for it */
public record Token(Kind kind, String text, int offset, int type) {
    public enum Kind {
        KEYWORD,
        SYMBOL,
        WORD,
        QUOTED,
        NUMBER,
        COMMENT,
        /** A character that the language has no use for, or an unfinished text, comment or number. */
        INVALID
    }

    public int end() {
        return offset + text.length();
    }

    /** Whether this is the given keyword or symbol. A soft keyword counts even where it serves as a name. */
    public boolean is(String literal) {
        return (kind == Kind.KEYWORD || kind == Kind.SYMBOL || kind == Kind.WORD) && text.equals(literal);
    }

    boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED;
    }
}
