package lateral.tables.internal.grid;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.Position;
import lateral.tables.Problem.Severity;
import lateral.tables.TableFile;
import lateral.tables.internal.Code;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Refusal;
import lateral.tables.internal.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Picks the sheet of an .xlsx workbook and streams its cells. */
final class WorkbookGrid {
    private final ReadableWorkbook workbook;
    private final WorkbookCells cells;

    private WorkbookGrid(ReadableWorkbook workbook) {
        this.workbook = workbook;
        cells = new WorkbookCells(workbook.isDate1904());
    }

    static Grid read(TableFile file, Vocabulary vocabulary, Problems problems) {
        try {
            List<String> parts = Survey.checkWorkbook(file.path());
            if (parts.stream().noneMatch(part -> part.matches("(?i).*workbook\\d*\\.xml"))) {
                throw new Refusal(
                        Code.TABLE_FORMAT,
                        "The file is no .xlsx workbook, but another archive such as .ods, .xlsb or .zip. "
                                + GridFile.SAVE_AGAIN);
            }
            boolean styled = parts.stream().anyMatch(part -> part.endsWith("styles.xml"));
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true))) {
                WorkbookGrid reader = new WorkbookGrid(workbook);
                Sheet sheet = file.sheet().isPresent()
                        ? reader.named(file.sheet().get())
                        : reader.choose(vocabulary, problems);
                return reader.read(sheet, Long.MAX_VALUE);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The library reports malformed parts by whatever exception they happen to cause.
            throw new Refusal(
                    Code.TABLE_FORMAT, "The workbook is damaged, or saved in an unusual form. " + GridFile.SAVE_AGAIN);
        }
    }

    private Sheet named(String name) {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return sheets.get(new Names(names)
                .find(name)
                .orElseThrow(() -> new Refusal(
                        Code.TABLE_SHEET,
                        "The workbook has no sheet " + Words.quote(name) + ". Name one of " + Words.list(names)
                                + ".")));
    }

    /** The first of the visible sheets whose header fits best, so that a cover sheet does no harm. */
    private Sheet choose(Vocabulary vocabulary, Problems problems) throws IOException {
        Sheet best = workbook.getFirstSheet();
        int bestScore = -1;
        Optional<String> rival = Optional.empty();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            Grid start = read(sheet, Vocabulary.SEARCHED_ROWS);
            int score = start.rowCount() == 0 ? -1 : vocabulary.score(start.row(Table.findHeader(start, vocabulary)));
            if (score > 0 && bestScore > 0) {
                rival = Optional.of((score > bestScore ? best : sheet).getName());
            }
            if (score > bestScore) {
                best = sheet;
                bestScore = score;
            }
        }
        String chosen = Words.quote(best.getName());
        rival.ifPresent(other -> problems.add(
                Code.TABLE_SHEET,
                Severity.WARNING,
                Optional.empty(),
                () -> "The sheet " + chosen + " was read, but " + Words.quote(other)
                        + " could be meant too. Name the sheet in the model."));
        return best;
    }

    private Grid read(Sheet sheet, long mostRows) throws IOException {
        Optional<String> name = Optional.of(sheet.getName());
        IntList lines = new IntList();
        Grid grid = new Grid(Grid.NO_SEPARATOR, 0, (row, column) -> new Position(name, lines.get(row), column + 1));
        try (Stream<Row> stream = sheet.openStream()) {
            var rows = stream.iterator();
            while (grid.rowCount() < mostRows && rows.hasNext()) {
                Row row = rows.next();
                if (cells.copy(row, grid)) {
                    lines.add(row.getRowNum());
                }
            }
        }
        return grid;
    }
}
