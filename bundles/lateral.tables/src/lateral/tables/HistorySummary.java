package lateral.tables;

import java.util.List;
import lateral.tables.internal.Words;

/**
 * What was read from a history.
 *
 * @param periods how many are used
 * @param noun what one of them is: "day", "week", "14-day period", or just "period"
 * @param first the label of the earliest
 * @param remarks what was left out, added up or filled in, such as "left out 2 incomplete weeks"
 */
public record HistorySummary(
        int periods, String noun, String first, String last, int warehouses, List<String> remarks) {
    public HistorySummary {
        remarks = List.copyOf(remarks);
    }

    /** "Read 104 weeks, from 2022-W01 to 2023-W52, for 12 warehouses; left out 2 incomplete weeks." */
    public String line() {
        return "Read " + Words.count(periods, noun) + (periods == 1 ? ", " + first : ", from " + first + " to " + last)
                + ", for " + Words.count(warehouses, "warehouse") + "; "
                + (remarks.isEmpty() ? "left out nothing" : String.join("; ", remarks)) + ".";
    }
}
