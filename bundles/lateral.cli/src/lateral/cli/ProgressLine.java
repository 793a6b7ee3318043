package lateral.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import lateral.core.Progress;
import lateral.report.Reports;

/** One line on a terminal that is rewritten as a run goes on, and wiped at its end. Quick runs never show it. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 400_000_000;
    private static final long PAUSE_NANOS = 100_000_000;
    private static final int MOST_COLUMNS = 78;

    private final Progress interrupt;
    private final PrintWriter err;
    private final boolean watched;
    private final long start = System.nanoTime();
    private long next = start + QUIET_NANOS;
    private int shown;

    ProgressLine(Terminal terminal) {
        interrupt = terminal.interrupts().get();
        err = terminal.err();
        watched = terminal.watched().getAsBoolean();
    }

    @Override
    public boolean isCancelled() {
        return interrupt.isCancelled();
    }

    @Override
    public void report(String phase, double bestCost, double gap) {
        long now = System.nanoTime();
        if (watched && now - next >= 0) {
            next = now + PAUSE_NANOS;
            String line = TimeUnit.NANOSECONDS.toSeconds(now - start) + " s  " + Reports.progress(phase, bestCost, gap);
            show(line.substring(0, Math.min(MOST_COLUMNS, line.length())));
        }
    }

    @Override
    public void close() {
        if (shown > 0) {
            show("");
        }
    }

    private void show(String line) {
        // Two more blanks cover the ^C that the terminal echoes.
        err.print("\r" + line + " ".repeat(Math.max(0, shown + 2 - line.length())) + "\r" + line);
        err.flush();
        shown = line.length();
    }
}
