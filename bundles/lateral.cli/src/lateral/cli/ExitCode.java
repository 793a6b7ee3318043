package lateral.cli;

import lateral.run.RunStatus;

/** What the process tells a script. */
final class ExitCode {
    static final int DONE = 0;
    static final int WRONG_MODEL = 1;
    static final int WRONG_USAGE = 2;
    static final int STOPPED = 3;
    static final int FAULT = 4;

    private ExitCode() {}

    static int of(RunStatus status) {
        return switch (status) {
            case OPTIMAL, EXACT, ESTIMATED, BOUNDED, OK -> DONE;
            case INVALID_MODEL, PARTIAL -> WRONG_MODEL;
            case INVALID_REQUEST -> WRONG_USAGE;
            case STOPPED -> STOPPED;
            case FAULT -> FAULT;
        };
    }
}
