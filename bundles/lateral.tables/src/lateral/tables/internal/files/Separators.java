package lateral.tables.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.Vocabulary;

/** Finds the separator of a CSV file: the one that it states, or else the one under which its header makes sense. */
final class Separators {
    /** From the least to the most likely to occur inside a cell. */
    static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    /** The first line by which a file tells Excel its separator. */
    private static final Pattern STATEMENT = Pattern.compile("(?i)\"?sep=([\\t\\p{Punct}&&[^\"]])\"?[\\t;, ]*");

    /** A line of more characters than this is no header of a single column. */
    private static final int LONGEST_HEADING = 1000;

    private record SeparatorFit(char separator, int score, int width) {}

    private static final Comparator<SeparatorFit> BETTER =
            Comparator.comparingInt(SeparatorFit::score).thenComparingInt(SeparatorFit::width);

    private Separators() {}

    static Optional<Character> statedIn(String firstLine) {
        Matcher statement = STATEMENT.matcher(firstLine);
        return statement.matches() ? Optional.of(statement.group(1).charAt(0)) : Optional.empty();
    }

    /** @param lines the first that are not blank */
    static char detect(List<String> lines, Vocabulary vocabulary) {
        SeparatorFit best = new SeparatorFit(',', 0, 0);
        // Scoring is dear in a wide table, and a line without the separator looks the same under every one.
        Set<List<String>> scored = new HashSet<>();
        char last = CANDIDATES.get(CANDIDATES.size() - 1);
        for (char separator : CANDIDATES) {
            for (String line : lines) {
                List<String> cells = splitRoughly(line, separator);
                if ((cells.size() > 1 || line.length() <= LONGEST_HEADING) && scored.add(cells)) {
                    SeparatorFit fit = new SeparatorFit(separator, vocabulary.score(cells), cells.size());
                    best = BETTER.compare(fit, best) > 0 ? fit : best;
                }
                if (best.separator() == last && best.width() > 0) {
                    return last;
                }
            }
        }
        return best.separator();
    }

    /** Unlike the parser this never fails, which it must not under a wrong separator. */
    private static List<String> splitRoughly(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) == separator && !quoted) {
                cells.add(Grid.trim(line.substring(start, at)).replace("\"", ""));
                start = at + 1;
            } else if (line.charAt(at) == '"') {
                // After a letter or digit it can close a cell, but otherwise it is an inch mark.
                quoted = !quoted && (at == 0 || !Character.isLetterOrDigit(line.charAt(at - 1)));
            }
        }
        return cells;
    }
}
