package lateral.tables.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.tables.PartedTable;
import lateral.tables.PartedTable.TextForm;
import lateral.tables.PartedTable.TextRows;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.grid.Vocabulary;

/** Reads a text file block by block, with the decoder and the scanner that read it whole. */
public final class TextBlocks {
    private TextBlocks() {}

    /** The header is empty if the file is. */
    public static TextForm form(byte[] start, Optional<String> encoding, List<String> headers, Problems problems) {
        Set<String> expected = headers.stream().map(Captions::key).collect(Collectors.toSet());
        Vocabulary vocabulary = row ->
                (int) row.stream().map(Captions::key).filter(expected::contains).count();
        Survey.Bytes bytes = () -> new ByteArrayInputStream(start);
        try {
            String charset =
                    Decoder.ofTable(encoding, List.of(), problems).detect(bytes).name();
            Grid grid = new CsvFile(bytes, TableFile.of(Path.of("")).withEncoding(charset), vocabulary, problems)
                    .head(problems);
            if (grid.rowCount() == 0) {
                return new TextForm(charset, ',', List.of(), 0);
            }
            int header = grid.findHeader(vocabulary);
            return new TextForm(
                    charset,
                    InputTable.of(grid, row -> 0, problems).separator(),
                    List.copyOf(grid.row(header)),
                    grid.positions().at(header, 0).line());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static TextRows rows(InputStream block, TextForm form, boolean startsFile) throws IOException {
        Problems unheard = Problems.collect(Progress.NONE, Optional::of).value().orElseThrow();
        CsvScanner scanner = new CsvScanner(
                Decoder.open(() -> block, Charset.forName(form.charset())), 1, form.separator(), unheard);
        return () -> {
            try {
                while (scanner.next()) {
                    if (!startsFile || scanner.line(0) > form.headerLine()) {
                        RowCells row = scanner.row();
                        return Optional.of(IntStream.range(0, row.width())
                                .mapToObj(row::text)
                                .toList());
                    }
                }
                return Optional.empty();
            } catch (TableRefusal refusal) {
                throw new PartedTable.StrayQuote();
            }
        };
    }
}
