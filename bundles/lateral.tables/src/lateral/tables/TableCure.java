package lateral.tables;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** What to add to a table's statement in order to settle a problem. Its string is how the model writes it. */
public sealed interface TableCure {
    record Where(List<RowFilter> filters) implements TableCure {
        @Override
        public String toString() {
            return filters.stream()
                    .map(filter -> quoted(filter.column()) + (filter.equal() ? " = " : " != ") + quoted(filter.value()))
                    .collect(Collectors.joining(", ", "where ", ""));
        }
    }

    /** The values of "summed" join those that the statement has. Any others take their place. */
    record Setting(String option, List<String> values) implements TableCure {
        @Override
        public String toString() {
            return values.stream().map(TableCure::quoted).collect(Collectors.joining(" + ", option + ": ", ""));
        }
    }

    /** Ends a history with a period. */
    record Until(String period) implements TableCure {
        @Override
        public String toString() {
            return "until " + quoted(period);
        }
    }

    /** Stands in the block of the warehouse or of the product instead, and needs a forecast. */
    record Lifespan(String warehouse, boolean closing, String period) implements TableCure {
        @Override
        public String toString() {
            return (closing ? "closes " : "opens ") + quoted(period);
        }
    }

    /** One for the statement of the history, although another table has the problem. */
    record OfHistory(TableCure cure) implements TableCure {
        @Override
        public String toString() {
            return cure.toString();
        }
    }

    static TableCure where(String column, boolean equal, Collection<String> values) {
        return new Where(values.stream()
                .map(value -> new RowFilter(column, equal, value))
                .toList());
    }

    static TableCure option(String option, String value) {
        return new Setting(option, List.of(value));
    }

    /** A text in a model has one line. */
    private static String quoted(String text) {
        return '"' + Names.normalize(text).replace("\"", "\"\"") + '"';
    }
}
