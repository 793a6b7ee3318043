package lateral.tables.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import lateral.tables.CellPosition;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.grid.Vocabulary;
import org.apache.commons.io.IOUtils;

/** A text file that is too large to be held. Its first rows tell its form, and the rest is streamed. */
final class LargeText {
    private static final int HEAD = 1 << 18;
    private static final int BLOCK = 1 << 16;

    private final Path path;
    private final Survey.Bytes bytes;
    private final Charset charset;
    private final Grid head;
    private final char separator;

    LargeText(Path path, Survey.Bytes bytes, TableFile file, Vocabulary vocabulary, Problems problems)
            throws IOException {
        this.path = path;
        this.bytes = bytes;
        charset = detect(Decoder.ofTable(file.encoding(), vocabulary.words(), problems), problems);
        String text = firstRows();
        separator = Separators.detect(text, vocabulary);
        head = CsvGrid.read(text, separator, problems.muted());
    }

    Path path() {
        return path;
    }

    Grid head() {
        return head;
    }

    /** The first name outside ASCII may come late in the file, so the lines that have one are sought. */
    private Charset detect(Decoder decoder, Problems problems) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream in = bytes.open()) {
            byte[] block = in.readNBytes(BLOCK);
            Optional<Charset> evident = decoder.evident(block);
            if (evident.isPresent()) {
                return evident.get();
            }
            for (boolean first = true; block.length > 0 && sample.size() < BLOCK; first = false) {
                problems.pollNow();
                addSpecialLines(block, first, sample);
                block = in.readNBytes(BLOCK);
            }
        }
        return decoder.decode(sample.toByteArray()).charset();
    }

    /** Only whole lines count, since a block may start or end inside a character. */
    private static void addSpecialLines(byte[] block, boolean first, ByteArrayOutputStream sample) {
        int start = first ? 0 : -1;
        boolean special = false;
        for (int at = 0; at < block.length; at++) {
            special |= block[at] < 0;
            if (block[at] == '\n' || block[at] == '\r') {
                if (special && start >= 0) {
                    sample.write(block, start, at + 1 - start);
                }
                start = at + 1;
                special = false;
            }
        }
    }

    private Reader open() throws IOException {
        return new InputStreamReader(bytes.open(), charset.newDecoder());
    }

    /** Up to the last line end that is outside quotes. */
    private String firstRows() throws IOException {
        char[] text = new char[HEAD];
        int length;
        try (Reader in = open()) {
            length = IOUtils.read(in, text);
        } catch (CharacterCodingException damaged) {
            throw undecodable(1);
        }
        int end = length;
        boolean quoted = false;
        for (int at = 0; length == HEAD && at < length; at++) {
            quoted ^= text[at] == '"';
            end = !quoted && (text[at] == '\n' || text[at] == '\r') ? at + 1 : end;
        }
        return new String(text, 0, end).replaceFirst("^\uFEFF+", "");
    }

    /** Hands over every row below a line, with its own line. */
    void forEachRow(int headerLine, ObjIntConsumer<RowCells> sink, Problems problems) throws IOException {
        RowCells row = new RowCells();
        try (Reader in = open()) {
            CsvScanner scanner = new CsvScanner(in, separator);
            try {
                while (scanner.next(row)) {
                    problems.poll();
                    if (scanner.line() > headerLine) {
                        for (int column = 0; scanner.spansLines() && column < row.width(); column++) {
                            CsvGrid.checkSwallowedRows(
                                    row.text(column),
                                    () -> CellPosition.inText(scanner.line(), 1),
                                    separator,
                                    row.width(),
                                    problems);
                        }
                        sink.accept(row, scanner.line());
                    }
                }
            } catch (CharacterCodingException damaged) {
                throw undecodable(scanner.line());
            }
        }
    }

    private TableRefusal undecodable(int line) {
        return new TableRefusal(
                TableCode.TEXT_ENCODING,
                CellPosition.inText(line, 1),
                "The file was taken as " + charset + " text, but a character soon after line " + line
                        + " is damaged or in another encoding. Save it as UTF-8 text.");
    }
}
