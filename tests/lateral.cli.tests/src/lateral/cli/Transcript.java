package lateral.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command in the manual, and the lines of its output that the manual shows after it, if any. */
record Transcript(List<String> words, List<String> shown) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
    private static final Pattern FIGURE = Pattern.compile("(± ?)?(\\d[\\d,]*(?:\\.\\d+)?)(%?)");
    /** Another sample, or a better solver, may move a sampled figure by this share, or by as many percentage points. */
    private static final double SAMPLING_ERROR = 0.02;

    /** Those of the {@code sh} and {@code console} blocks. A line with only an ellipsis stands for lines left out. */
    static List<Transcript> in(String page) {
        List<Transcript> all = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (!block.group(1).matches("|sh|bash|console")) {
                continue;
            }
            List<String> shown = new ArrayList<>();
            for (String line : block.group(2).lines().toList()) {
                if (line.startsWith("$ ") || !block.group(1).equals("console")) {
                    shown = new ArrayList<>();
                    if (line.matches("(\\$ )?\\./lateral .*")) {
                        all.add(new Transcript(words(line), shown));
                    }
                } else if (!line.matches("\\s*(…|\\.\\.\\.)?")) {
                    shown.add(line);
                }
            }
        }
        return all;
    }

    /** The words after {@code ./lateral}, up to a comment, a pipe or a redirection. */
    private static List<String> words(String line) {
        return Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(line.replaceFirst(".*?\\./lateral ", "").replaceFirst("\\s+[#|>].*", ""))
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    /** The first shown line that the output does not have in its turn. Exact figures must agree to the last digit. */
    Optional<String> missingFrom(String output, boolean sampled) {
        Iterator<String> printed = output.lines().iterator();
        for (String line : shown) {
            boolean found = false;
            while (!found && printed.hasNext()) {
                found = agree(line, printed.next(), sampled);
            }
            if (!found) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private static boolean agree(String shown, String printed, boolean sampled) {
        if (!wording(shown).equals(wording(printed))) {
            return false;
        }
        Matcher theirs = FIGURE.matcher(printed);
        return FIGURE.matcher(shown)
                .results()
                .allMatch(ours -> theirs.find()
                        && (sampled ? areClose(ours, theirs) : ours.group().equals(theirs.group())));
    }

    private static String wording(String line) {
        return FIGURE.matcher(line).replaceAll("#$3").strip().replaceAll("\\s+", " ");
    }

    /** A half-width depends on how many scenarios were drawn, so only its order of size is promised. */
    private static boolean areClose(MatchResult shown, MatchResult printed) {
        double a = Double.parseDouble(shown.group(2).replace(",", ""));
        double b = Double.parseDouble(printed.group(2).replace(",", ""));
        if (shown.group(1) != null) {
            return a < 10 * b && b < 10 * a;
        }
        return Math.abs(a - b) <= SAMPLING_ERROR * (shown.group(3).isEmpty() ? a : 100);
    }
}
