package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;

/**
 * Text to insert.
 *
 * @param blanks the stretches of that text that the user is led through, to type over them
 * @param exit where in that text the caret ends up
 */
public record Snippet(String text, List<Span> blanks, int exit) {
    static Snippet plain(String text) {
        return new Snippet(text, List.of(), text.length());
    }

    Snippet exitingAt(int offset) {
        return new Snippet(text, blanks, offset);
    }

    /** Every second piece is a blank. */
    static Snippet alternating(List<String> pieces) {
        StringBuilder text = new StringBuilder();
        List<Span> blanks = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            if (index % 2 == 1) {
                blanks.add(new Span(text.length(), pieces.get(index).length()));
            }
            text.append(pieces.get(index));
        }
        return new Snippet(text.toString(), List.copyOf(blanks), text.length());
    }

    /** Blanks stand between bars, so the template cannot hold any of the user's text. */
    static Snippet template(String template) {
        return alternating(List.of(template.split("\\|")));
    }
}
