package lateral.tables.internal.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Picks the sheet of an .xlsx workbook and streams its cells. */
final class WorkbookGrid {
    private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904=[\"'](1|true)");

    private final ReadableWorkbook workbook;
    private final WorkbookCells cells;

    private WorkbookGrid(ReadableWorkbook workbook, boolean from1904) {
        this.workbook = workbook;
        cells = new WorkbookCells(from1904);
    }

    static Grid read(TableFile file, Vocabulary vocabulary, Problems problems) {
        try {
            List<String> parts = Survey.checkWorkbook(file.path());
            String mainPart = parts.stream()
                    .filter(part -> part.matches("(?i).*workbook\\d*\\.xml"))
                    .findFirst()
                    .orElseThrow(() -> new TableRefusal(
                            TableCode.TABLE_FORMAT,
                            "The file is no .xlsx workbook, but another archive such as .ods, .xlsb or .zip. "
                                    + GridFile.SAVE_AGAIN));
            boolean styled = parts.stream().anyMatch(part -> part.endsWith("styles.xml"));
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true))) {
                WorkbookGrid reader = new WorkbookGrid(workbook, countsFrom1904(file.path(), mainPart));
                Sheet sheet = file.sheet().isPresent()
                        ? reader.named(file.sheet().get())
                        : reader.choose(vocabulary, problems);
                return reader.read(sheet, Long.MAX_VALUE);
            }
        } catch (TableRefusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The library reports malformed parts by whatever exception they happen to cause.
            throw new TableRefusal(
                    TableCode.TABLE_FORMAT,
                    "The workbook is damaged, or saved in an unusual form. " + GridFile.SAVE_AGAIN);
        }
    }

    /** The library overlooks this setting in Excel's own spelling, "1", which would move every date by four years. */
    private static boolean countsFrom1904(Path path, String mainPart) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            byte[] xml = zip.getInputStream(zip.getEntry(mainPart)).readAllBytes();
            return FROM_1904.matcher(new String(xml, StandardCharsets.UTF_8)).find();
        }
    }

    private Sheet named(String name) {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return sheets.get(new Names(names)
                .find(name)
                .orElseThrow(() -> new TableRefusal(
                        TableCode.TABLE_SHEET,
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
            int score =
                    start.rowCount() == 0 ? -1 : vocabulary.score(start.row(InputTable.findHeader(start, vocabulary)));
            if (2 * Math.min(score, bestScore) > Math.max(score, bestScore)) {
                rival = Optional.of((score > bestScore ? best : sheet).getName());
            } else if (score > bestScore) {
                rival = Optional.empty();
            }
            if (score > bestScore) {
                best = sheet;
                bestScore = score;
            }
        }
        String chosen = Words.quote(best.getName());
        rival.ifPresent(other -> problems.add(
                TableCode.TABLE_SHEET,
                Severity.WARNING,
                Optional.empty(),
                () -> "The sheet " + chosen + " was read, but " + Words.quote(other)
                        + " could be meant too. Name the sheet in the model."));
        return best;
    }

    private Grid read(Sheet sheet, long mostRows) throws IOException {
        Optional<String> name = Optional.of(sheet.getName());
        IntList lines = new IntList();
        Grid grid = new Grid(Grid.NO_SEPARATOR, 0, (row, column) -> new CellPosition(name, lines.get(row), column + 1));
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
