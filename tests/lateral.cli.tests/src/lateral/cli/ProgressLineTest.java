package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lateral.core.Progress;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void showsTheLatestReportAndLeavesABlankLine() throws InterruptedException {
        CountDownLatch drawn = new CountDownLatch(1);
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                drawn.countDown();
            }
        };
        try (ProgressLine line = new ProgressLine(new Terminal(
                OutputStream.nullOutputStream(),
                new PrintWriter(err),
                () -> true,
                () -> true,
                Invocation.CACHE,
                () -> Progress.NONE))) {
            line.report("Reading", Double.NaN, Double.NaN);
            line.report("Optimising", 1280.5, 0.012);
            assertTrue(drawn.await(1, TimeUnit.MINUTES));
        }
        assertTrue(
                err.toString().matches("(?s).* s  Optimising, best cost 1,280\\.50, gap 1\\.2%\r {40,}\r"),
                err.toString());
    }
}
