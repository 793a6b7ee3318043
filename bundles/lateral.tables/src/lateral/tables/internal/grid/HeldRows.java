package lateral.tables.internal.grid;

import java.util.List;
import lateral.tables.CellPosition;
import lateral.tables.TableFile;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;

/** Cells that are in memory already. The first row is the header. */
@FunctionalInterface
public interface HeldRows extends HeldTable {
    Grid grid(Problems problems);

    @Override
    default InputTable open(TableFile file, Vocabulary vocabulary, Problems problems) {
        return InputTable.of(this, problems);
    }

    static HeldRows of(char separator, List<String> header, List<List<String>> rows) {
        return problems -> {
            IntList lines = new IntList();
            Grid grid =
                    new Grid(separator, 0, (row, column) -> CellPosition.inText(lines.get(row), column + 1), problems);

            for (int line = 0; line <= rows.size(); line++) {
                List<String> cells = (line == 0 ? header : rows.get(line - 1))
                        .stream().map(Grid::trim).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    cells.forEach(cell -> grid.addCell(cell, Grid.Content.TEXT));
                    grid.endRow();
                    lines.add(line + 1);
                }
            }
            grid.setPartOf(column -> List.of());
            return grid;
        };
    }
}
