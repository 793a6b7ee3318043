package lateral.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.document.Block;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.pipeline.Runner;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** Results to render: the frozen ones of format 1, and fresh ones from a model's text. */
final class Samples {
    static final Path FORMAT_1 =
            Path.of(System.getProperty("lateral.root"), "tests/lateral.report.tests/fixtures/format-1");

    private Samples() {}

    static Stream<String> storedNames() {
        return Stream.of("optimize", "holdout", "redistribute", "evaluate", "allocate", "simulate", "sweep");
    }

    static Path storedFile(String name) {
        return FORMAT_1.resolve(name + ".invresult");
    }

    static Result stored(String name) throws IOException {
        return ResultFile.read(storedFile(name));
    }

    static Result solve(Task<?> task, String model, Path folder) throws IOException {
        Result result = Runner.run(Request.of(task, Files.writeString(folder.resolve("m.inv"), model)), Progress.NONE);
        assertTrue(result.hasAnswer(), result.diagnostics().toString());
        return result;
    }

    static byte[] bytes(Result result, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(result, out);
        return out.toByteArray();
    }

    /** A workbook is given as the raw values of its cells. */
    static String render(Result result, Format format) throws IOException {
        byte[] bytes = bytes(result, format);
        return format == Format.XLSX ? sheets(bytes).toString() : new String(bytes, StandardCharsets.UTF_8);
    }

    /** The rows of each sheet, with numbers as doubles and all else as strings. */
    static Map<String, List<List<Object>>> sheets(byte[] workbook) throws IOException {
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .filter(Objects::nonNull)
                                        .<Object>map(cell -> cell.getValue() instanceof BigDecimal number
                                                ? (Object) number.doubleValue()
                                                : cell.getText())
                                        .toList())
                                .toList());
            }
        }
        return sheets;
    }

    static <B extends Block> List<B> blocks(Result result, Class<B> type) {
        return Reports.document(result).pages().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
