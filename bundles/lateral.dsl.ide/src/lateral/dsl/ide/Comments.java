package lateral.dsl.ide;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns lines into comments and back. */
public final class Comments {
    private static final Pattern FILLED_LINE = Pattern.compile("(?m)^([ \\t]*+)(?=[^\\r\\n])(// ?)?");

    private Comments() {}

    /**
     * Uncomments the lines if all of them are comments, and else comments all, so that toggling twice changes nothing.
     *
     * @param lines from the start of a line
     */
    public static List<Edit> toggle(String text, Span lines) {
        List<MatchResult> found = FILLED_LINE
                .matcher(text)
                .region(lines.offset(), lines.end())
                .results()
                .toList();
        if (found.stream().allMatch(line -> line.group(2) != null)) {
            return found.stream()
                    .map(line -> new Edit(Span.between(line.start(2), line.end(2)), ""))
                    .toList();
        }
        int indent =
                found.stream().mapToInt(line -> line.group(1).length()).min().orElse(0);
        return found.stream()
                .map(line -> new Edit(new Span(line.start() + indent, 0), "// "))
                .toList();
    }
}
