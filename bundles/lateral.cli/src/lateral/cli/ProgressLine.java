package lateral.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lateral.core.Progress;
import lateral.report.Reports;
import lateral.run.catalogue.ProductProgress;

/**
 * One line on a terminal that is rewritten as a run goes on, and wiped at its end. Quick runs never show it. It has its
 * own clock, since one step of a solver can take many seconds.
 */
final class ProgressLine implements ProductProgress, AutoCloseable {
    private static final long QUIET_MILLIS = 700;
    private static final long PAUSE_MILLIS = 200;
    private static final int MOST_COLUMNS = 76;
    private static final int BAR_COLUMNS = 24;

    private final Progress interrupt;
    private final PrintWriter err;
    private final Timer clock = new Timer("lateral-progress", true);
    private final long start = System.nanoTime();
    private volatile Supplier<String> latest = () -> "";
    private String shown = "";
    private boolean closed;

    ProgressLine(Terminal terminal) {
        interrupt = terminal.interrupts().get();
        err = terminal.err();
        if (terminal.watched().getAsBoolean()) {
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    refresh();
                }
            };
            clock.schedule(tick, QUIET_MILLIS, PAUSE_MILLIS);
        }
    }

    @Override
    public boolean isCancelled() {
        return interrupt.isCancelled();
    }

    @Override
    public void report(String phase, double bestCost, double gap) {
        latest = () -> Reports.progress(phase, bestCost, gap);
    }

    @Override
    public void reportProducts(int done, int total, double secondsLeft) {
        int filled = (int) ((long) BAR_COLUMNS * done / total);
        latest = () -> "[" + "#".repeat(filled) + "-".repeat(BAR_COLUMNS - filled) + "] "
                + Reports.productProgress(done, total, secondsLeft);
    }

    @Override
    public synchronized void close() {
        clock.cancel();
        show("");
        closed = true;
    }

    private synchronized void refresh() {
        String line = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s  "
                + (isCancelled() ? "Stopping" : latest.get());
        show(line.substring(0, Math.min(MOST_COLUMNS, line.length())));
    }

    private void show(String line) {
        if (!closed && !line.equals(shown)) {
            // Two more blanks cover the ^C that the terminal echoes.
            err.print("\r" + " ".repeat(shown.length() + 2) + "\r" + line);
            err.flush();
            shown = line;
        }
    }
}
