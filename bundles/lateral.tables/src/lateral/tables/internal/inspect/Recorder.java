package lateral.tables.internal.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lateral.core.Progress;
import lateral.tables.CellPosition;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Witness;
import lateral.tables.internal.files.AllSheets;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.SheetCells;
import lateral.tables.internal.grid.Vocabulary;

/** Listens to the reading of any number of tables, on one thread, and notes what concerns one file. */
public final class Recorder implements Witness, Progress {
    private final Path file;
    private final Progress progress;
    private final Consumer<List<InspectedSheet>> onCells;
    private final Map<Path, Boolean> sameFile = new HashMap<>();
    private final Set<TableProblem> unplaced = new LinkedHashSet<>();
    private List<SheetNotes> sheets = List.of();
    private boolean opened;
    private boolean current;
    private int worded;
    private Optional<String> periodNoun = Optional.empty();

    public Recorder(Path file, Progress progress, Consumer<List<InspectedSheet>> onCells) {
        this.file = file;
        this.progress = progress;
        this.onCells = onCells;
    }

    public boolean wasOpened() {
        return opened;
    }

    public List<InspectedSheet> sheets() {
        return sheets.stream().map(SheetNotes::sheet).toList();
    }

    public List<TableProblem> unplaced() {
        return List.copyOf(unplaced);
    }

    public Optional<String> periodNoun() {
        return periodNoun;
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled();
    }

    @Override
    public boolean listens() {
        return current;
    }

    @Override
    public void opens(TableFile table, Vocabulary vocabulary, boolean streamed) {
        resumes(table);
        if (current && !opened) {
            opened = true;
            // Cells ask their progress whenever they are read, and these are read long after it may have been
            // cancelled.
            AtomicBoolean opening = new AtomicBoolean(true);
            Reading<List<SheetCells>> cells = Problems.collect(
                    () -> opening.get() && isCancelled(),
                    problems -> Optional.of(AllSheets.of(file, table, vocabulary, streamed, problems)));
            opening.set(false);
            if (cells.value().isEmpty()) {
                unplaced.addAll(cells.problems());
            }
            sheets = cells.value().orElse(List.of()).stream()
                    .map(SheetNotes::new)
                    .toList();
            onCells.accept(sheets());
        }
    }

    @Override
    public void resumes(TableFile table) {
        current = table.paths().stream().anyMatch(this::isOurs);
    }

    @Override
    public void uses(InputTable table, List<Integer> columns, String use) {
        for (int column : current ? columns : List.<Integer>of()) {
            if (!table.isOrigin(column)) {
                noteUse(table, column, use);
            }
        }
    }

    /** The header of a joined table is that of its first part, so the other parts are matched by its text. */
    private void noteUse(InputTable table, int column, String use) {
        CellPosition header = table.headerPosition(column);
        sheetOf(header).ifPresent(sheet -> {
            sheet.headerRow = sheet.cells.rowAt(header.line());
            sheet.uses.put(sheet.cells.columnAt(header), use);
        });
        if (table.isOrigin(table.headers().size() - 1)) {
            for (SheetNotes sheet : sheets) {
                for (int own = 0; own < sheet.cells.columnCount(); own++) {
                    if (sheet.cells.text(sheet.headerRow, own).equalsIgnoreCase(table.header(column))) {
                        sheet.uses.put(own, use);
                    }
                }
            }
        }
    }

    @Override
    public void countsIn(String noun) {
        periodNoun = Optional.of(noun);
    }

    @Override
    public void passesOverRow(Supplier<CellPosition> cell, String reason) {
        if (current) {
            CellPosition position = cell.get();
            sheetOf(position).ifPresent(sheet -> sheet.rowsPassedOver.set(sheet.cells.rowAt(position.line()), reason));
        }
    }

    @Override
    public void passesOverColumn(InputTable table, int column, String reason) {
        CellPosition header = table.headerPosition(column);
        sheetOf(header).ifPresent(sheet -> sheet.columnsPassedOver.put(sheet.cells.columnAt(header), reason));
    }

    @Override
    public void finds(String code, Severity severity, Optional<CellPosition> position, Supplier<String> message) {
        if (!current
                || position.flatMap(CellPosition::file)
                        .filter(other -> !isOurs(other))
                        .isPresent()) {
            return;
        }
        Optional<SheetNotes> sheet = position.flatMap(this::sheetOf);
        if (sheet.isEmpty()) {
            unplaced.add(new TableProblem(code, severity, position, message.get()));
            return;
        }
        SheetNotes notes = sheet.get();
        int row = notes.cells.rowAt(position.get().line());
        if (code.equals(TableCode.TABLE_SKIPPED_ROW.toString())) {
            notes.rowsPassedOver.set(
                    row, worded++ < InspectedSheet.MOST_MARKS ? message.get() : "It is a total, a title or a note.");
            if (severity == Severity.INFO) {
                return;
            }
        }
        if (notes.marks.size() < InspectedSheet.MOST_MARKS) {
            notes.marks.add(new CellMark(row, notes.cells.columnAt(position.get()), severity, message.get()));
        }
    }

    private Optional<SheetNotes> sheetOf(CellPosition position) {
        if (!current || !position.file().map(this::isOurs).orElse(true)) {
            return Optional.empty();
        }
        return sheets.stream()
                .filter(sheet ->
                        position.sheet().map(sheet.cells.name()::equals).orElse(true))
                .findFirst();
    }

    private boolean isOurs(Path other) {
        return sameFile.computeIfAbsent(other, path -> {
            try {
                return Files.isSameFile(path, file);
            } catch (IOException missing) {
                return false;
            }
        });
    }
}
