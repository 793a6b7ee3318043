package lateral.dsl.resolve;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lateral.dsl.Place;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.Element;
import lateral.model.HistoryImport;
import lateral.model.Option;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.tables.TableCure;

/** Makes fixes that add text, in the layout and with the line ends that the model already has. */
record Edits(FindingLog findings) {
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*(//[^\\r\\n]*)?(?=[\\r\\n]|\\z)");

    /** Adds statements below one, after the comment on its last line. */
    Fix addAfter(String title, Statement statement, List<String> lines) {
        String separator = findings.lines().separator();
        int end = statement.getOffset() + statement.getLength();
        Matcher rest = REST_OF_LINE
                .matcher(findings.text())
                .region(end, findings.text().length());
        String added = separator + String.join(separator, lines);
        return rest.lookingAt() ? new Fix(title, rest.end(), 0, added) : new Fix(title, end, 0, added + separator);
    }

    /** Adds entries before the closing brace of a block: on lines of their own, if the brace starts a line. */
    Fix addInside(String title, Statement block, List<String> entries) {
        int brace = block.getOffset() + block.getLength() - 1;
        int lineStart = brace - findings.lines().column(brace) + 1;
        String before = findings.text().substring(lineStart, brace);
        if (before.isBlank()) {
            String separator = findings.lines().separator();
            String added = entries.stream()
                    .map(entry -> before + "  " + entry + separator)
                    .collect(Collectors.joining());
            return new Fix(title, lineStart, 0, added);
        }
        return new Fix(title, brace, 0, (before.endsWith("{ ") ? "" : " ") + String.join("  ", entries) + " ");
    }

    /** Adds a clause or an option to the statement of a table. */
    Fix cure(Source source, TableCure cure) {
        if (cure instanceof TableCure.OfHistory other) {
            return cure(new Statements(findings).all(HistoryImport.class).get(0).getSource(), other.cure());
        }
        String title = "Add " + cure;
        if (!(cure instanceof TableCure.Setting setting)) {
            return new Fix(title, end(source), 0, " " + cure);
        }
        for (Option given : source.getOptions()) {
            if (given.getKey().getText().equals(setting.option())) {
                return setting.option().equals("summed")
                        ? new Fix(
                                title,
                                end(given),
                                0,
                                " + " + Spelling.quote(setting.values().get(0)))
                        : new Fix("Change to " + cure, given.getOffset(), given.getLength(), cure.toString());
            }
        }
        return source.getOptions().isEmpty()
                ? new Fix(title, end(source.getPath()), 0, " (" + cure + ")")
                : new Fix(title, end(source.getOptions().get(source.getOptions().size() - 1)), 0, ", " + cure);
    }

    private int end(Element element) {
        Place place = findings.origin(element).place();
        return place.offset() + place.length();
    }
}
