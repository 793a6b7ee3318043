package lateral.dsl.syntax;

/**
 * A ready cure for a diagnostic: one stretch of the model's text, and what is to stand there instead.
 *
 * @param title for a menu, such as "Close the route"
 */
public record Fix(String title, int offset, int length, String replacement) {
    public String applyTo(String text) {
        return text.substring(0, offset) + replacement + text.substring(offset + length);
    }
}
