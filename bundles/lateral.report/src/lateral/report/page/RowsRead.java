package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lateral.report.document.Table;
import lateral.run.TableUsage;

/** What became of the rows of a model's tables. */
record RowsRead(List<TableUsage> tables) {
    private record RowsLine(String table, String fate, int rows, OptionalDouble units) {}

    /** Whether it belongs in the summary. The history has a line of its own there. */
    boolean isNotable() {
        return tables.stream()
                .anyMatch(table -> !table.statement().equals("history")
                        && (table.units().isPresent() || !table.leftOut().isEmpty()));
    }

    Table table() {
        List<RowsLine> lines = new ArrayList<>();
        for (TableUsage table : tables) {
            lines.add(new RowsLine(table.path().replaceFirst(".*[/\\\\]", ""), "Used", table.rows(), table.units()));
            table.leftOut()
                    .forEach(part ->
                            lines.add(new RowsLine("", "Left out: " + part.reason(), part.rows(), part.units())));
        }
        return new TableBuilder<>("Rows read", lines)
                .text("Table", RowsLine::table)
                .text("Outcome", RowsLine::fate)
                .amount("Rows", RowsLine::rows, 0)
                .quantity("Units", line -> line.units().orElse(Double.NaN))
                .brief(lines.size())
                .build();
    }
}
