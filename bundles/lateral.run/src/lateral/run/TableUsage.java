package lateral.run;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import lateral.dsl.analysis.TableAccount;
import lateral.tables.RowAccount;

/**
 * What became of the rows of one table.
 *
 * @param statement the keyword that reads it, or "calendar"
 * @param path as the model writes it
 * @param units absent for a table without quantities
 */
public record TableUsage(String statement, String path, int rows, OptionalDouble units, List<LeftOutRows> leftOut) {
    public record LeftOutRows(String reason, int rows, OptionalDouble units) {}

    public TableUsage {
        leftOut = List.copyOf(leftOut);
    }

    public static List<TableUsage> of(List<TableAccount> tables) {
        return tables.stream()
                .map(table -> new TableUsage(
                        table.kind().name().toLowerCase(Locale.ROOT),
                        table.path(),
                        Math.toIntExact(table.rows().used().rows()),
                        units(table.rows().used()),
                        table.rows().leftOut().entrySet().stream()
                                .map(part -> new LeftOutRows(
                                        part.getKey().label(),
                                        Math.toIntExact(part.getValue().rows()),
                                        units(part.getValue())))
                                .toList()))
                .toList();
    }

    /** Rounded, since the order in which products are added up depends on the threads. */
    private static OptionalDouble units(RowAccount.RowCount count) {
        return Double.isFinite(count.units()) && count.rows() > 0
                ? OptionalDouble.of(Math.rint(count.units() * 1000) / 1000)
                : OptionalDouble.empty();
    }
}
