package lateral.install;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What programs and scripts may rely on, as lines of text under headings. The lines are worded so that a compatible
 * change only adds some. The exception is {@link #OBLIGATION}: adding one breaks those who implement the type.
 */
record Promises(SortedMap<String, SortedSet<String>> sections) {
    static final String OPEN = "can be extended";
    static final String OBLIGATION = "subclasses implement ";

    Promises() {
        this(new TreeMap<>());
    }

    static Promises parse(String text) {
        Promises promises = new Promises();
        String heading = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(" ")) {
                promises.add(heading, line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                heading = line;
            }
        }
        return promises;
    }

    void add(String heading, String line) {
        sections.computeIfAbsent(heading, absent -> new TreeSet<>()).add(line);
    }

    List<String> brokenBy(Promises now) {
        List<String> breaks = new ArrayList<>();
        sections.forEach((heading, promised) -> {
            Set<String> kept = now.sections.getOrDefault(heading, new TreeSet<>());
            promised.stream()
                    .filter(line -> !line.startsWith(OBLIGATION) && !kept.contains(line))
                    .forEach(line -> breaks.add(heading + " has lost: " + line));
            kept.stream()
                    .filter(line -> line.startsWith(OBLIGATION) && promised.contains(OPEN) && !promised.contains(line))
                    .forEach(line -> breaks.add(heading + " now demands: " + line));
        });
        return breaks;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, lines) -> {
            text.append('\n').append(heading).append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
        return text.toString();
    }
}
