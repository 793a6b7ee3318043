package lateral.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.files.TextBlocks;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.SomeRows;
import lateral.tables.internal.grid.TableJoin;
import lateral.tables.internal.history.CatalogueReader;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.values.NumberReader;

/** The readers' own rules, for a program that reads a table in parts on many machines and must read it as they do. */
public final class PartedTable {
    /** The column that tells several files apart. */
    public static final String FILE = "file";

    /** The order in which files are read. */
    public static final Comparator<String> FILE_ORDER = Wildcards.NATURAL_ORDER;

    /** A column with more different texts than these holds no kinds, states or units. */
    private static final int LABELS = 100;

    /** How a text file is written. */
    public record TextForm(String charset, char separator, List<String> header, int headerLine)
            implements Serializable {}

    /**
     * Some rows of a table, none of them empty.
     *
     * @param endsWithFile whether the last column is the added {@link #FILE}
     * @param evidence for each column, the {@link #evidence} of the whole table
     * @param isOutline whether the rows stand for the whole table, and not for one product
     */
    public record Excerpt(
            char separator,
            List<String> header,
            boolean endsWithFile,
            List<List<String>> evidence,
            boolean isOutline,
            List<List<String>> rows)
            implements Serializable {
        public Excerpt ofOneProduct(List<List<String>> own) {
            return new Excerpt(separator, header, endsWithFile, evidence, false, own);
        }

        public TableFile asTable(Path shownAs) {
            return TableFile.of(shownAs).heldAs(new SomeRows(this));
        }
    }

    /** The rows of a stretch of text. */
    @FunctionalInterface
    public interface TextRows {
        /** Nothing at the end. */
        Optional<List<String>> next() throws IOException;
    }

    /** A quote that is not closed within the stretch, or is followed by more text. */
    public static final class StrayQuote extends IOException {
        private static final long serialVersionUID = 1;
    }

    private PartedTable() {}

    /**
     * @param start the first bytes of a text file, up to the end of a character
     * @param headers some that it is expected to have
     */
    public static Reading<TextForm> form(byte[] start, Optional<String> encoding, List<String> headers) {
        return Problems.collect(
                Progress.NONE, problems -> Optional.of(TextBlocks.form(start, encoding, headers, problems)));
    }

    /** @param block whole lines, of which the header is among the first only if the block starts the file */
    public static TextRows rows(InputStream block, TextForm form, boolean startsFile) throws IOException {
        return TextBlocks.rows(block, form, startsFile);
    }

    /** Whether a file's name fits a {@linkplain TableFile#isPattern pattern}. */
    public static boolean matches(String pattern, String name) {
        return Wildcards.match(pattern, name);
    }

    /** What the column {@link #FILE} holds for the files with these names. */
    public static List<String> fileLabels(List<String> names) {
        return TableJoin.distinguish(names.stream().map(Path::of).toList());
    }

    /** Whether a cell may name a period or a warehouse, and is no gap, spreadsheet's error or total. */
    public static boolean mayBeKey(String cell) {
        return !cell.isBlank()
                && !cell.startsWith("#")
                && !Captions.isTotal(cell)
                && Captions.subjectOfTotal(cell).isEmpty();
    }

    /**
     * The few of a column's different texts that tell as much as all: its first labels, its decimal mark, and its order of
     * day and month.
     */
    public static List<String> evidence(List<String> texts) {
        return Stream.of(
                        texts.subList(0, Math.min(texts.size(), LABELS)),
                        NumberReader.witnesses(texts),
                        CalendarDays.witnesses(texts))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The product and the filters of a table that is no history, from its first rows. */
    public static Reading<RowKeys> keys(TableFile sample) {
        return Problems.collect(Progress.NONE, problems -> {
            RowKeys keys = CatalogueReader.productKeys(sample, problems);
            InputTable head = TableOpener.open(sample, row -> 0, problems);
            Map<Integer, List<RowFilter>> filters = sample.clauses().where().stream()
                    .collect(Collectors.groupingBy(filter -> Columns.named(head, filter.column())));
            return Optional.of(
                    new RowKeys(keys.separator(), keys.header(), keys.product(), List.of(), List.of(), filters));
        });
    }
}
