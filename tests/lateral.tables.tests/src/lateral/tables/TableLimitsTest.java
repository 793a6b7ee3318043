package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableLimits;
import org.junit.jupiter.api.Test;

class TableLimitsTest extends TableFixture {
    @Test
    void tooManyCellsAreRefused() throws IOException {
        Path path = folder.resolve("large.csv");
        byte[] row = (",".repeat(999) + "\n").getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(path)) {
            for (long cells = 0; cells <= TableLimits.CELLS; cells += row.length) {
                out.write(row);
            }
        }
        assertError(Kind.WIDE_HISTORY.read(TableFile.of(path)), "table-limit", "50,000,000 cells");
    }

    @Test
    void aWorkbookThatInflatesHugelyIsRefused() {
        Map<String, String> parts = Workbook.of(Kind.POLICY.rows()).parts();
        parts.put("xl/sharedStrings.xml", "<sst>" + " ".repeat(33 << 20) + "</sst>");
        assertError(Kind.POLICY.read(file(Workbook.zip(parts))), "table-limit", "unpacks");
    }

    @Test
    void runningOutOfMemoryIsAProblemLikeAnyOther() {
        Reading<long[]> reading = Problems.collect(problems -> Optional.of(new long[Integer.MAX_VALUE]));
        assertError(reading, "table-memory", "-Xmx");
    }
}
