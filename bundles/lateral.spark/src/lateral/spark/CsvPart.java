package lateral.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.tables.PartedTable;
import lateral.tables.PartedTable.TextForm;
import lateral.tables.PartedTable.TextRows;
import lateral.tables.Reading;
import lateral.tables.TableProblem;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/**
 * A text file, which is cut at line ends into blocks for the command line's own scanner. Spark's would know neither
 * byte-order marks nor UTF-16.
 *
 * @param firstCut where the header has ended, or the length if the file cannot be cut
 */
record CsvPart(String path, long length, TextForm form, long firstCut) implements TablePart {
    private static final int SAMPLE = 1 << 20;

    static CsvPart at(Path path, Optional<String> encoding, List<String> expected, Configuration hadoop)
            throws IOException {
        CompressionCodec packing = new CompressionCodecFactory(hadoop).getCodec(path);
        byte[] start;
        try (InputStream raw = path.getFileSystem(hadoop).open(path);
                InputStream content = packing == null ? raw : packing.createInputStream(raw)) {
            start = wholeCharacters(content.readNBytes(SAMPLE));
        }
        Reading<TextForm> reading = PartedTable.form(start, encoding, expected);
        TextForm form = reading.value()
                .orElseThrow(() -> JobFailure.wrongModel(path + ": "
                        + reading.problems().stream().map(TableProblem::message).collect(Collectors.joining(" "))));
        if (encoding.isEmpty() && !form.charset().startsWith("UTF-")) {
            // A guess from the start alone need not be the one that the command line makes.
            throw notIn("UTF-8", path.toString());
        }
        long length = path.getFileSystem(hadoop).getFileStatus(path).getLen();
        boolean cuttable =
                packing == null && Arrays.equals("\n".getBytes(Charset.forName(form.charset())), new byte[] {'\n'});
        return new CsvPart(path.toString(), length, form, cuttable ? endOfLine(start, form.headerLine()) : length);
    }

    @Override
    public List<String> header() {
        return form.header();
    }

    /** Where its blocks start, and where the last ends. */
    long[] cuts(long blockSize) {
        LongStream inner = LongStream.iterate(firstCut + blockSize, cut -> cut < length, cut -> cut + blockSize);
        return LongStream.concat(LongStream.concat(LongStream.of(0), inner), LongStream.of(length))
                .toArray();
    }

    /** In a task: the rows that start between two cuts. */
    Iterator<List<String>> rows(long from, long to, Configuration hadoop) throws IOException {
        Path file = new Path(path);
        FSDataInputStream raw = file.getFileSystem(hadoop).open(file);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(raw));
        long end = lineStart(raw, to);
        long start = lineStart(raw, from);
        raw.seek(start);
        CompressionCodec packing = new CompressionCodecFactory(hadoop).getCodec(file);
        InputStream block = packing == null
                ? BoundedInputStream.builder()
                        .setInputStream(raw)
                        .setMaxCount(end - start)
                        .get()
                : packing.createInputStream(raw);
        TextRows rows = PartedTable.rows(block, form, from == 0);
        return Stream.iterate(
                        next(rows, List.of(), block),
                        Optional::isPresent,
                        last -> next(rows, last.orElseThrow(), block))
                .map(Optional::orElseThrow)
                .iterator();
    }

    private Optional<List<String>> next(TextRows rows, List<String> last, InputStream block) {
        try {
            Optional<List<String>> row = rows.next().map(this::checked);
            if (row.isEmpty()) {
                // A task may read thousands of small files.
                block.close();
            }
            return row;
        } catch (PartedTable.StrayQuote e) {
            throw refusal(
                    "a quote is not closed within its line, or is followed by more text"
                            + (last.isEmpty() ? "" : ", after this row"),
                    last);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> checked(List<String> row) {
        for (String cell : row) {
            if (cell.indexOf('\uFFFD') >= 0) {
                throw notIn(form.charset(), path);
            }
            if (cell.indexOf(0) >= 0) {
                throw refusal("there is binary data, as when an export or a copy broke off", List.of());
            }
            if (cell.indexOf('\n') >= 0) {
                throw refusal("a cell of this row spans lines, which Spark cannot read", row);
            }
        }
        int width = header().size();
        if (row.size() < width || !row.subList(width, row.size()).stream().allMatch(String::isEmpty)) {
            throw refusal("this row has more or fewer cells than the header", row);
        }
        return row;
    }

    private JobFailure refusal(String fault, List<String> row) {
        String quoted = String.join(String.valueOf(form.separator()), row)
                .lines()
                .findFirst()
                .map(line -> ": " + line)
                .orElse(".");
        return JobFailure.wrongModel("In " + path + ", " + fault + quoted);
    }

    private static JobFailure notIn(String charset, String path) {
        return JobFailure.wrongModel(
                path + " is not in " + charset + ". Name its encoding, as in (encoding: \"windows-1252\").");
    }

    /** The first at or after a cut. */
    private long lineStart(FSDataInputStream file, long cut) throws IOException {
        if (cut == 0 || cut == length) {
            return cut;
        }
        file.seek(cut - 1);
        int letter;
        do {
            letter = file.read();
        } while (letter != '\n' && letter >= 0);
        return file.getPos();
    }

    private static int endOfLine(byte[] text, int line) {
        int at = 0;
        for (int ends = 0; ends < line && at < text.length; at++) {
            ends += text[at] == '\n' ? 1 : 0;
        }
        return at;
    }

    /** A full sample ends after a line. Text with zero bytes is UTF-16 or UTF-32, whose units fit the sample. */
    private static byte[] wholeCharacters(byte[] sample) {
        int end = sample.length;
        for (int at = 0; sample.length == SAMPLE && at < SAMPLE; at++) {
            if (sample[at] == 0) {
                return sample;
            }
            end = sample[at] == '\n' || sample[at] == '\r' ? at + 1 : end;
        }
        return Arrays.copyOf(sample, end);
    }

    private static void close(InputStream file) {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
