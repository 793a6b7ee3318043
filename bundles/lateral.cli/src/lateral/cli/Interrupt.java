package lateral.cli;

import java.util.concurrent.TimeUnit;
import lateral.core.Progress;

/** Turns Ctrl-C, or a polite kill, into a request to stop, and holds the process until the answer is out. */
final class Interrupt {
    private static final int GRACE_SECONDS = 30;

    private final Thread hook = new Thread(this::awaitAnswer, "lateral-interrupt");
    private volatile boolean received;
    private boolean armed;

    /** Until this is called, Ctrl-C ends the process at once. The progress is cancelled by the signal. */
    Progress arm() {
        if (!armed) {
            armed = true;
            Runtime.getRuntime().addShutdownHook(hook);
        }
        return () -> received;
    }

    void exit(int code) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // System.exit would wait for the hook, and then give the signal's exit code.
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }

    private void awaitAnswer() {
        received = true;
        try {
            TimeUnit.SECONDS.sleep(GRACE_SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
