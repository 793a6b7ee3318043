package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each product sells exactly ten at each of two stores. */
class SupplierCommandsTest {
    private static final String MODEL = """
        param cases = 0
        products from "products.csv"
        defaults { ordering 2  holding 1  shortage 30  demand 10  multiple cases }
        warehouse East {}  warehouse West {}
        """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeCatalogue() throws IOException {
        Files.writeString(folder.resolve("products.csv"), """
            name,supplier,cases,Their no
            Tea,'Q/A' & Sons [Wholesale] of Llanfairpwllgwyngyll,6,007
            Jam,summary,0,=1+1
            Oil,summary,5,X
            Salt,,0,
            """);
        model = Files.writeString(folder.resolve("m.inv"), MODEL);
    }

    /** The parts of a workbook, by their names. */
    private Map<String, String> workbook(Object... options) throws IOException {
        Path file = folder.resolve("orders.xlsx");
        Invocation.of(Stream.concat(Stream.of("optimize", model, "-o", file), Stream.of(options))
                        .toArray())
                .expect(0);
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private static List<String> sheets(Map<String, String> workbook) {
        return Pattern.compile("<sheet name=\"([^\"]*)\"")
                .matcher(workbook.get("xl/workbook.xml"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aPurchaseNamesItsSupplierAndCarriesAnyColumnOfTheProducts() {
        List<String> lines = Invocation.of(
                        "optimize", model, "--table", "orders", "--columns", "their no=Item,from,to,quantity")
                .expect(0)
                .out()
                .lines()
                .toList();
        assertEquals("Item,from,to,quantity", lines.get(0));
        assertTrue(
                lines.containsAll(List.of(
                        "007,'Q/A' & Sons [Wholesale] of Llanfairpwllgwyngyll,East,12", "'=1+1,summary,West,10")),
                lines::toString);
        assertEquals(
                "Their no\nX\nX\n",
                Invocation.of("optimize", model, "--product", "oil", "--columns", "Their no")
                        .expect(0)
                        .out());
    }

    @Test
    void theReportHasAnOrderForEachSupplierAndWarehouse() {
        String text = Invocation.of("optimize", model, "-f", "html")
                .expect(0)
                .out()
                .replaceAll("<[^>]*>|\\s", " ")
                .replaceAll(" +", " ");
        assertTrue(
                text.contains("Supplier Warehouse Lines Cases Value Due")
                        && text.contains("summary East 2 2 40.00 period 1"),
                text);
    }

    @Test
    void eachSupplierGetsASheetWithASafeNameAFilterAndAFrozenRow() throws IOException {
        Map<String, String> workbook = workbook();
        List<String> sheets = sheets(workbook);
        assertEquals("summary (2)", sheets.get(sheets.size() - 1));
        assertTrue(
                sheets.get(sheets.size() - 2).matches("\\S+Q-A\\S+ &amp; Sons -Wholesale- of Lla"), sheets::toString);
        String last = workbook.get("xl/worksheets/sheet" + sheets.size() + ".xml");
        assertTrue(last.contains("<autoFilter ref=\"A1:G5\"") && last.contains("state=\"frozen\""), last);
        assertEquals(
                3,
                sheets(workbook("--table", "orders", "--columns", "Their no,quantity"))
                        .size());
    }
}
