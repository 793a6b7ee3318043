package lateral.dsl.ide;

import java.util.List;

/** What is to stand in place of a stretch of text. In a list, edits are in the order of the text and do not overlap. */
public record Edit(Span span, String replacement) {
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.span.offset()).append(edit.replacement);
            done = edit.span.end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
