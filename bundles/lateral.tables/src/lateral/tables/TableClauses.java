package lateral.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a model says about a table, beyond its file and its columns.
 *
 * @param where only the rows that pass these; a history has them among its {@link HistoryOptions}
 * @param choices the options that name no column, such as {@link #DATED}
 * @param keys the headers that the history has for "warehouse" and "product", which hold for every table that has them
 */
public record TableClauses(List<RowFilter> where, Map<String, String> choices, Map<String, List<String>> keys) {
    public static final TableClauses NONE = new TableClauses(List.of(), Map.of(), Map.of());

    /** Whether a history's labels name the {@link #START} or the {@link #END} of a week, a fiscal month or a fiscal year. */
    public static final String DATED = "dated";

    public static final String START = "start";
    public static final String END = "end";

    /** With {@link #SKIP}, the rows of products and warehouses that the model lacks are meant to be left out. */
    public static final String UNKNOWN = "unknown";

    public static final String SKIP = "skip";

    public TableClauses {
        where = List.copyOf(where);
        choices = Map.copyOf(choices);
        keys = Map.copyOf(keys);
    }

    public Optional<String> choice(String option) {
        return Optional.ofNullable(choices.get(option));
    }

    public boolean skipsUnknown() {
        return choices.containsKey(UNKNOWN);
    }

    public List<String> key(String option) {
        return keys.getOrDefault(option, List.of());
    }
}
