package lateral.tables.internal.history;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.rows.KeyColumn;

/**
 * The periods of a whole catalogue with a row per sale. Found from one product's rows alone, they would end with its last
 * sale, and miss what the other rows show about the dates.
 *
 * @param columns those that decide a row's period
 * @param labels for their text, its number in the mapping
 * @param present the periods in which any product has a row
 */
record SharedPeriods(List<Integer> columns, Map<String, Integer> labels, PeriodMap.Mapping mapping, BitSet present) {
    /** The mapping for some of the labels. One that is unknown is an error. */
    PeriodMap.Mapping of(KeyColumn key, InputTable table) {
        int[] places = new int[key.size()];
        int[] moments = new int[key.size()];
        for (int own = 0; own < key.size(); own++) {
            int label = labels.getOrDefault(key.labels().get(own), PeriodMap.LEFT_OUT);
            places[own] = label < 0 ? label : mapping.places()[label];
            moments[own] = label < 0 ? label : mapping.moments()[label];
            int row = key.firstRows()[own];
            if (label < 0) {
                table.problems()
                        .error(
                                TableCode.HISTORY_PERIOD,
                                table.position(row, columns.get(0)),
                                () -> table.describe(row, columns.get(0)) + " is no period like the others, such as "
                                        + Words.quote(mapping.periods().labels().get(0))
                                        + ". Correct it, or remove the row.");
            }
        }
        return new PeriodMap.Mapping(mapping.periods(), mapping.noun(), places, moments, mapping.yearless());
    }
}
