package lateral.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With 5,000 rows these tables are streamed, and with 5 they are held. */
class LargeFilesTest extends TableFixture {
    private static final String HEADER = "product,warehouse,stock,note\n";

    private static String rows(int count) {
        return ("Nut,A,1," + "n".repeat(1000) + "\n").repeat(count);
    }

    private Reading<ProductTable> split(String text) {
        return TableReader.byProduct(file(text.getBytes(ISO_8859_1)), Progress.NONE);
    }

    private static double stock(Reading<ProductTable> table, String product) {
        TableFile own = table.value().orElseThrow().of(product).orElseThrow();
        return TableReader.inventory(own, new Names(List.of("A")), Optional.empty(), Progress.NONE)
                .value()
                .orElseThrow()
                .get(0)
                .stock()
                .value();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 5000})
    void anInchMarkIsText(int count) {
        assertEquals(7, stock(split(HEADER + "9\" tart,A,7,\n" + rows(count)), "9\" tart"));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 5000})
    void aTailOfNulBytesIsRefused(int count) {
        TableFile file = file(HEADER + rows(count) + "\0".repeat(9000)).withColumns("product", List.of("product"));
        assertError(TableReader.byProduct(file, Progress.NONE), "text-encoding", "from line " + (count + 2) + " on");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 5000})
    void theOnlyAccentMayBeInALastLineThatHasNoEnd(int count) {
        Reading<ProductTable> table = split(HEADER + rows(count) + "Käse,A,7,");
        assertEquals(7, stock(table, "Käse"));
        assertEquals(
                Optional.of(CellPosition.inText(count + 2, 1)),
                assertProblem(table, Severity.INFO, "text-encoding", "Windows-1252")
                        .position());
    }

    @Test
    void aCatalogueIsRefusedAtTheLimitOfEmptyLines() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("stock.csv"));
            zip.write((HEADER + rows(1)).getBytes(ISO_8859_1));
            byte[] empty = "\n\r\n ,,,\n".repeat(1 << 17).getBytes(ISO_8859_1);
            for (int megabyte = 0; megabyte < 60; megabyte++) {
                zip.write(empty);
            }
        }
        TableFile file = TableFile.of(List.of(
                        Files.write(folder.resolve("a.csv"), (HEADER + rows(5000)).getBytes(ISO_8859_1)),
                        file(bytes.toByteArray()).path()))
                .withColumns("product", List.of("product"));
        assertError(TableReader.byProduct(file, Progress.NONE), "table-limit", "empty lines");
    }

    @Test
    void aWorkbookMayHaveMoreEntitiesThanJavaAllows() {
        Map<String, String> parts = Workbook.of(TableSample.POLICY.rows()).parts();
        parts.compute(
                "xl/sharedStrings.xml",
                (name, xml) -> xml.replace("</sst>", "<si><t>B&amp;B</t></si>".repeat(100_001) + "</sst>"));
        // The defaults of Java 24 and later.
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertMeans(TableSample.POLICY.meaning, TableSample.POLICY.read(file(Workbook.zip(parts))));
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @Test
    void aWorkbookCannotDeclareEntities() throws IOException {
        String name =
                Files.writeString(folder.resolve("name.txt"), "Köln").toUri().toString();
        for (String entity : List.of("SYSTEM '" + name + "'", "'Köln'")) {
            Map<String, String> parts = Workbook.of("name|level", "&town;|1").parts();
            parts.compute(
                    "xl/sharedStrings.xml", (part, xml) -> "<!DOCTYPE sst [<!ENTITY town " + entity + ">]>" + xml);
            assertError(TableSample.POLICY.read(file(Workbook.zip(parts))), "table-format", "damaged");
        }
    }
}
