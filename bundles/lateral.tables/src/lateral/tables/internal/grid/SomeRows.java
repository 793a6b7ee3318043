package lateral.tables.internal.grid;

import java.util.List;
import java.util.function.IntFunction;
import lateral.tables.CellPosition;
import lateral.tables.PartedTable.Excerpt;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;

/** Rows out of a larger table, which read as they would within it. */
public record SomeRows(Excerpt excerpt) implements HeldTable {
    @Override
    public InputTable open(TableFile file, Vocabulary vocabulary, Problems problems) {
        InputTable plain = InputTable.of(this::grid, problems);
        return excerpt.endsWithFile()
                ? InputTable.joined(plain.grid(), excerpt.header().size() - 1, vocabulary, problems)
                : plain;
    }

    private Grid grid(Problems problems) {

        Grid grid =
                new Grid(excerpt.separator(), 0, (row, column) -> CellPosition.inText(row + 1, column + 1), problems);
        for (int line = 0; line <= excerpt.rows().size(); line++) {
            (line == 0 ? excerpt.header() : excerpt.rows().get(line - 1))
                    .forEach(cell -> grid.addCell(Grid.trim(cell), Grid.Content.TEXT));
            grid.endRow();
        }
        List<List<String>> evidence = excerpt.evidence();
        IntFunction<List<String>> shown = column -> column < evidence.size() ? evidence.get(column) : List.of();
        grid.setDecimalEvidence(shown);
        grid.setDateEvidence(shown);
        if (!excerpt.isOutline()) {
            grid.setPartOf(shown);
        }
        return grid;
    }
}
