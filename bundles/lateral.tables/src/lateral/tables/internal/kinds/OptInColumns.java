package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;

/**
 * Columns that exports often have for another purpose, such as a lead time in days or last year's fill rate. Reading one
 * unasked would change a model's answer, so it takes a sign that it is meant: an option that names it, the language's own
 * word as its header, or that word in the model's text.
 */
final class OptInColumns {
    private final InputTable table;
    private final TableFile file;
    private final List<Heading> taken = new ArrayList<>();
    private final List<Consumer<Columns>> advice = new ArrayList<>();

    OptInColumns(InputTable table, TableFile file) {
        this.table = table;
        this.file = file;
    }

    /** @param expected whether the model shows that it wants such a column, so that any usual header will do */
    void offer(Heading heading, boolean expected) {
        String word = heading.name();
        List<String> headers = table.headers().stream().filter(heading::matches).toList();
        boolean ownWord =
                headers.stream().anyMatch(List.of(word, word.toUpperCase(Locale.ROOT), capitalised(word))::contains);
        boolean inTime = headers.stream().anyMatch(Captions::hasUnitOfTime);
        if (isNamed(heading) || !inTime && (expected || ownWord)) {
            taken.add(heading);
        } else {
            advice.add(columns -> columns.passOver(
                    heading,
                    expected ? Severity.WARNING : Severity.INFO,
                    column -> columns.optionAdvice(column, heading)));
        }
    }

    /**
     * For fields that are younger than the tables: a stored model may pass over a column with that very header.
     *
     * @param family columns that belong together, such as the terms of an order
     * @param words those in the model's text. A model that uses one of the family is no stored one, and gets a warning instead of a note.
     */
    void offerByOption(List<Heading> family, Set<String> words) {
        boolean inUse = family.stream().anyMatch(heading -> isNamed(heading) || words.contains(heading.name()));
        for (Heading heading : family) {
            if (isNamed(heading)) {
                taken.add(heading);
            } else {
                advice.add(columns -> columns.offer(heading, inUse ? Severity.WARNING : Severity.INFO));
            }
        }
    }

    /** For a column that the model has no use for, unless an option names it. */
    void decline(Heading heading, String reason) {
        if (isNamed(heading)) {
            taken.add(heading);
        } else {
            advice.add(columns -> columns.passOver(heading, Severity.INFO, column -> " " + reason));
        }
    }

    /** Finds the usual columns and those that are meant, and tells of the ones that were passed over. */
    Columns beside(List<Heading> usual) {
        Columns columns =
                new Columns(table, Stream.concat(usual.stream(), taken.stream()).toList(), file);
        advice.forEach(given -> given.accept(columns));
        return columns;
    }

    private boolean isNamed(Heading heading) {
        return !file.columns(heading.name()).isEmpty();
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
