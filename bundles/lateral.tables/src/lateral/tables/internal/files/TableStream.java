package lateral.tables.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.CellLocator;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.grid.TableJoin;
import lateral.tables.internal.grid.Vocabulary;

/**
 * The rows of a table one after the other, each with a rising mark by which its cells can be found again. Large text files
 * are streamed; anything else is opened as usual.
 */
public final class TableStream {
    /** From this size on, holding the text costs more than streaming it.  */
    private static final long LARGE = 4 << 20;

    /** Finds a cell. It holds no text. */
    @FunctionalInterface
    public interface Marks {
        /** @param offset the characters before the cell in its line, if no cell is quoted or padded */
        CellPosition at(int mark, int column, int offset);
    }

    /** A file whose first rows tell its form, and whose rest is streamed. */
    private record LargeText(Path path, CsvFile content, Grid head) {}

    private final InputTable head;
    private final List<LargeText> texts;
    private final Vocabulary vocabulary;
    private final TreeMap<Integer, Optional<Path>> filesByMark = new TreeMap<>();

    private TableStream(InputTable head, List<LargeText> texts, Vocabulary vocabulary) {
        this.head = head;
        this.texts = texts;
        this.vocabulary = vocabulary;
    }

    public static TableStream open(TableFile file, Vocabulary vocabulary, Problems problems) {
        return open(file, vocabulary, LARGE, problems);
    }

    /** @param large the size from which text is streamed */
    static TableStream open(TableFile file, Vocabulary vocabulary, long large, Problems problems) {
        List<GridFile> files = file.held().isPresent() || file.sheet().isPresent()
                ? List.of()
                : file.paths().stream()
                        .map(path -> new GridFile(FileContent.of(path), file, vocabulary, problems))
                        .toList();
        if (files.stream().anyMatch(one -> one.textSize() < 0)
                || files.stream().mapToLong(GridFile::textSize).sum() < large) {
            return new TableStream(TableOpener.open(file, vocabulary, problems), List.of(), vocabulary);
        }
        problems.witness().opens(file, vocabulary, true);
        List<LargeText> texts = new ArrayList<>();
        TableJoin join = new TableJoin(vocabulary, problems.muted());
        for (int index = 0; index < files.size(); index++) {
            GridFile one = files.get(index);
            Optional<Path> origin = Optional.of(file.paths().get(index)).filter(path -> files.size() > 1);
            problems.within(origin, () -> texts.add(openLarge(one)));
            origin.ifPresent(
                    path -> join.add(origin, "", texts.get(texts.size() - 1).head()));
        }
        InputTable head = files.size() == 1
                ? InputTable.of(texts.get(0).head(), vocabulary, problems)
                : join.table().reportingTo(problems);
        return new TableStream(head, texts, vocabulary);
    }

    private static LargeText openLarge(GridFile file) {
        Path path = file.content().path();
        try {
            CsvFile content = file.openText();
            return new LargeText(path, content, content.head(file.problems().muted()));
        } catch (IOException failure) {
            throw FileContent.unreadable(path, failure);
        }
    }

    /** The whole table, or the first rows of each large file. */
    public InputTable head() {
        return head;
    }

    public Marks marks() {
        CellLocator cells = head.positions();
        TreeMap<Integer, Optional<Path>> files = filesByMark;
        return texts.isEmpty()
                ? (mark, column, offset) -> cells.at(mark, column)
                : (mark, column, offset) -> CellPosition.inText(mark - files.lowerKey(mark), offset + 1)
                        .in(files.lowerEntry(mark).getValue());
    }

    /** Whether a cell can be anything but text. */
    public boolean hasContents() {
        return texts.size() != 1;
    }

    public void forEachRow(ObjIntConsumer<RowCells> sink) {
        if (texts.isEmpty()) {
            RowCells cells = new RowCells();
            for (int row : head.bodyRows()) {
                head.copy(row, cells);
                sink.accept(cells, row);
            }
            return;
        }
        List<String> names =
                TableJoin.distinguish(texts.stream().map(LargeText::path).toList());
        int[] lastMark = {0};
        for (int index = 0; index < texts.size(); index++) {
            LargeText text = texts.get(index);
            Optional<Path> origin = Optional.of(text.path()).filter(path -> texts.size() > 1);
            int base = lastMark[0];
            filesByMark.put(base, origin);
            ObjIntConsumer<RowCells> marked = (cells, line) -> {
                lastMark[0] = base + line;
                sink.accept(cells, base + line);
            };
            String name = names.get(index);
            head.problems().within(origin, () -> stream(text, name, marked));
        }
    }

    private void stream(LargeText text, String name, ObjIntConsumer<RowCells> sink) {
        Grid start = text.head();
        int header = start.findHeader(vocabulary);
        if (start.rowCount() == 0 || texts.size() > 1 && vocabulary.score(start.row(header)) == 0) {
            head.problems()
                    .add(
                            TableCode.TABLE_SHEET,
                            Severity.WARNING,
                            Optional.empty(),
                            () -> "The file has none of the columns, and was passed over.");
            return;
        }
        ObjIntConsumer<RowCells> rows = texts.size() == 1 ? sink : rearranged(start.row(header), name, sink);
        try {
            text.content().forEachRow(start.positions().at(header, 0).line(), rows, head.problems());
        } catch (IOException failure) {
            throw FileContent.unreadable(text.path(), failure);
        }
    }

    /** Puts the cells of one of several files under the joined header. */
    private ObjIntConsumer<RowCells> rearranged(List<String> own, String name, ObjIntConsumer<RowCells> sink) {
        Names headers = new Names(own);
        int[] sources = head.headers().stream()
                .mapToInt(header -> headers.find(header).orElse(-1))
                .toArray();
        RowCells joined = new RowCells();
        return (cells, line) -> {
            joined.clear();
            for (int column = 0; column < sources.length; column++) {
                int source = sources[column];
                if (source >= 0) {
                    joined.append(cells.chars(), cells.start(source), cells.end(source) - cells.start(source));
                    joined.endCell(Grid.Content.TEXT);
                } else {
                    joined.add(
                            head.isOrigin(column) ? name : "",
                            head.isOrigin(column) ? Grid.Content.TEXT : Grid.Content.ABSENT);
                }
            }
            // Cells past the header stay past it, where they are reported.
            for (int column = own.size();
                    cells.start(own.size()) < cells.length() && column < cells.width();
                    column++) {
                joined.add(cells.text(column), Grid.Content.TEXT);
            }
            sink.accept(joined, line);
        };
    }
}
