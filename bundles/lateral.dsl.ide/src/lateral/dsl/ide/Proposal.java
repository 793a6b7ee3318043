package lateral.dsl.ide;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One way to go on at the caret.
 *
 * @param label what the user would start to type
 * @param detail a few words to show after the label, or empty
 * @param help whole sentences, or empty
 */
public record Proposal(Topic topic, String label, String detail, String help, Snippet snippet) {
    /** Whether the label, or a word in it, starts with what was typed. Case, accents and quotes do not count. */
    public boolean matches(String typed) {
        String start = fold(typed);
        String whole = fold(label);
        return whole.startsWith(start) || Stream.of(" ", "/", "-").anyMatch(gap -> whole.contains(gap + start));
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}\"]", "")
                .toLowerCase(Locale.ROOT);
    }
}
