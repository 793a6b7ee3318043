package lateral.dsl.syntax;

/** How names and texts are written in the language. */
public final class Spelling {
    private Spelling() {}

    /** A name as it has to be typed: in quotes if it is a keyword or more than a word. */
    public static String name(String name) {
        Token first = new Tokens(name).nextCode();
        boolean plain =
                first != null && first.kind() == Token.Kind.WORD && first.text().equals(name);
        return plain ? name : quote(name);
    }

    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Leaves a word without quotes as it is. */
    public static String unquote(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }
}
