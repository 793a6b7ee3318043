package lateral.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.files.TextBlocks;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.HeldRows;
import lateral.tables.internal.grid.SomeRows;
import lateral.tables.internal.grid.TableJoin;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.values.NumberReader;

/** The readers' own rules, for a program that reads a table in parts on many machines and must read it as they do. */
public final class PartedTable {
    /** The column that tells several files apart. */
    public static final String FILE = "file";

    /** The order in which files are read. */
    public static final Comparator<String> FILE_ORDER = Wildcards.NATURAL_ORDER;

    /** How a text file is written. */
    public record TextForm(String charset, char separator, List<String> header, int headerLine)
            implements Serializable {}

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

    /** The few of a column's texts that show as much as all do of its decimal mark, and of the order of day and month. */
    public static List<String> evidence(List<String> texts) {
        return Stream.concat(NumberReader.witnesses(texts).stream(), CalendarDays.witnesses(texts).stream())
                .distinct()
                .toList();
    }

    /**
     * Some rows of a table.
     *
     * @param endsWithFile whether the last column is the added {@link #FILE}
     * @param evidence for each column, the {@link #evidence} of the whole table
     */
    public static TableFile excerpt(
            Path shownAs,
            char separator,
            List<String> header,
            List<List<String>> rows,
            boolean endsWithFile,
            List<List<String>> evidence) {
        TableFile file = TableFile.of(shownAs);
        return file.heldAs(
                new SomeRows(HeldRows.of(separator, header, rows), header.size() - (endsWithFile ? 1 : 0), evidence));
    }
}
