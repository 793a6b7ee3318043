package lateral.dsl.syntax;

import java.util.List;
import java.util.Locale;
import lateral.model.check.Phrases;

/** Explains text that is no token at all, most of it pasted from a word processor or a spreadsheet. */
final class StrayCharacters {
    private StrayCharacters() {}

    static SyntaxError explain(Token token) {
        String text = token.text();
        char first = text.charAt(0);
        if (text.startsWith("/*")) {
            return new SyntaxError(token.offset(), 2, "This comment is never closed: add '*/'.", List.of(), false);
        }
        if (first == '"') {
            String message = "This text has no closing quote: add a straight \" before the line ends.";
            return new SyntaxError(token.offset(), text.stripTrailing().length(), message, List.of(), false);
        }
        if (first >= '0' && first <= '9') {
            return SyntaxError.at(token, Phrases.cite(text) + " is not a number. Write numbers like 12, 0.5 or 1e-3.");
        }
        boolean visible = Character.isDefined(first)
                && !Character.isISOControl(first)
                && Character.getType(first) != Character.FORMAT;
        String shown = visible ? "The character " + first : String.format(Locale.ROOT, "U+%04X", (int) first);
        String start = shown + " cannot be used here. ";
        return switch (first) {
            case '“', '”', '„', '‘', '’', '‚', '«', '»', '\'', '`', '´' ->
                SyntaxError.at(token, start + "Put names and paths in straight double quotes (\").");
            case '–', '—', '−', '‐', '‑' -> replace(token, start, "-");
            case '→' -> replace(token, start, "->");
            case '↔' -> replace(token, start, "<->");
            case '≠' -> replace(token, start, "!=");
            case '×', '·' -> replace(token, start, "*");
            case '#' -> replace(token, start + "It does not start a comment. ", "//");
            case '<', '>' -> SyntaxError.at(token, start + "Write a route as A -> B, or both ways as A <-> B.");
            case ';' -> SyntaxError.at(token, start + "Statements need no separator, and arguments take commas.");
            case '%' -> SyntaxError.at(token, start + "Write a share as a fraction, such as 0.25 for 25%.");
            default ->
                Character.getType(first) == Character.CURRENCY_SYMBOL
                        ? SyntaxError.at(token, start + "Write costs as plain numbers, all in one currency.")
                        : SyntaxError.at(
                                token, start + "Remove it, or put the name that it is part of in double quotes.");
        };
    }

    private static SyntaxError replace(Token token, String start, String plain) {
        return SyntaxError.at(token, start + "Write " + plain + " instead.").withFix("Change to " + plain, plain);
    }
}
