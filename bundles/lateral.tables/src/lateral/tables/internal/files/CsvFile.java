package lateral.tables.internal.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.grid.Vocabulary;

/** A text file with its encoding and separator. Held or streamed, it is judged and split by the same code. */
final class CsvFile {
    /** The characters that show the form of a table which is too large to be held. */
    private static final int HEAD = 1 << 18;

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)(?:[\\s>]|$)");

    private final Survey.Bytes bytes;
    private final Charset charset;
    private final Optional<Character> stated;
    private final char separator;

    CsvFile(Survey.Bytes bytes, TableFile file, Vocabulary vocabulary, Problems problems) throws IOException {
        this.bytes = bytes;
        charset = Decoder.ofTable(file.encoding(), vocabulary.words(), problems).detect(bytes);
        List<String> lines = new ArrayList<>();
        try (BufferedReader in = Decoder.open(bytes, charset)) {
            String line = in.readLine();
            stated = Optional.ofNullable(line).flatMap(Separators::statedIn);
            for (; line != null && lines.size() < Vocabulary.SEARCHED_ROWS; line = in.readLine()) {
                if (!line.isBlank()) {
                    lines.add(line);
                }
            }
        }
        if (!lines.isEmpty() && MARKUP.matcher(lines.get(0)).lookingAt()) {
            throw new TableRefusal(
                    TableCode.TABLE_FORMAT, "The file is a web page or XML, not a table. " + GridFile.SAVE_AGAIN);
        }
        separator = stated.orElseGet(() -> Separators.detect(lines, vocabulary));
    }

    /** @param size roughly how many characters it has */
    Grid all(int size, Problems problems) throws IOException {
        return hold(Long.MAX_VALUE, size, problems);
    }

    /** The first rows, among which the header is sure to be. */
    Grid head(Problems problems) throws IOException {
        return hold(HEAD, HEAD, problems);
    }

    private Grid hold(long enough, int size, Problems problems) throws IOException {
        CsvPositions positions = new CsvPositions();
        Grid grid = new Grid(separator, size, positions, problems);
        try (BufferedReader in = Decoder.open(bytes, charset)) {
            CsvScanner scanner = scan(in, problems);
            while ((scanner.offset() < enough || grid.rowCount() <= Vocabulary.SEARCHED_ROWS) && scanner.next()) {
                positions.addRow(scanner);
                grid.addRow(scanner.row());
            }
        }
        return grid;
    }

    /** Hands over every row below a line, with its own line. */
    void forEachRow(int headerLine, ObjIntConsumer<RowCells> sink, Problems problems) throws IOException {
        try (BufferedReader in = Decoder.open(bytes, charset)) {
            CsvScanner scanner = scan(in, problems);
            while (scanner.next()) {
                if (scanner.line(0) > headerLine) {
                    sink.accept(scanner.row(), scanner.line(0));
                }
            }
        }
    }

    private CsvScanner scan(BufferedReader in, Problems problems) throws IOException {
        if (stated.isPresent()) {
            in.readLine();
        }
        return new CsvScanner(in, stated.isPresent() ? 2 : 1, separator, problems);
    }
}
