package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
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
        assertError(TableSample.WIDE_HISTORY.read(TableFile.of(path)), "table-limit", "50,000,000 cells");
    }

    @Test
    void aWorkbookThatInflatesHugelyIsRefused() {
        Map<String, String> parts = Workbook.of(TableSample.POLICY.rows()).parts();
        parts.put("xl/sharedStrings.xml", "<sst>" + " ".repeat(33 << 20) + "</sst>");
        assertError(TableSample.POLICY.read(file(Workbook.zip(parts))), "table-limit", "unpacks");
    }

    @Test
    void runningOutOfMemoryIsAProblemLikeAnyOther() {
        Reading<long[]> reading = Problems.collect(Progress.NONE, problems -> Optional.of(new long[Integer.MAX_VALUE]));
        assertError(reading, "table-memory", "-Xmx");
    }

    @Test
    void readingStopsWhenAsked() {
        TableFile file = file("name,stock\n"
                + IntStream.range(0, 20_000).mapToObj(row -> "W" + row + ",1\n").collect(Collectors.joining()));
        AtomicInteger polls = new AtomicInteger();
        TableReader.warehouses(file, Set.of(), () -> polls.incrementAndGet() < 0);
        int last = polls.getAndSet(0);
        assertTrue(last > 100, "Polled only " + last + " times");
        assertThrows(
                CancellationException.class,
                () -> TableReader.warehouses(file, Set.of(), () -> polls.incrementAndGet() >= last));
    }
}
