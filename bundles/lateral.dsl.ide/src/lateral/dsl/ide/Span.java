package lateral.dsl.ide;

import lateral.dsl.syntax.Token;
import lateral.model.Element;

/** A stretch of text, counted in UTF-16 characters from 0. */
public record Span(int offset, int length) {
    public static Span between(int offset, int end) {
        return new Span(offset, end - offset);
    }

    static Span of(Element element) {
        return new Span(element.getOffset(), element.getLength());
    }

    static Span of(Token token) {
        return between(token.offset(), token.end());
    }

    public int end() {
        return offset + length;
    }

    /** Both ends count, since a caret just after a word is still at that word. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }

    public boolean touches(Span other) {
        return offset <= other.end() && other.offset <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
