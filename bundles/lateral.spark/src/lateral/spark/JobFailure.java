package lateral.spark;

import lateral.core.UnsolvableException;
import lateral.run.Rejection;
import lateral.run.RunStatus;

/** Ends the job with a sentence for the user, and one of the command line's exit codes. Executors may throw it too. */
final class JobFailure extends RuntimeException {
    static final int WRONG_MODEL = 1;
    static final int WRONG_USAGE = 2;
    static final int FAULT = 4;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    private JobFailure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    static JobFailure of(RunStatus status, String message) {
        int exitCode =
                switch (status) {
                    case INVALID_REQUEST -> WRONG_USAGE;
                    case FAULT -> FAULT;
                    default -> WRONG_MODEL;
                };
        return new JobFailure(exitCode, message);
    }

    static JobFailure wrongModel(String message) {
        return new JobFailure(WRONG_MODEL, message);
    }

    static JobFailure wrongUsage(String message) {
        return new JobFailure(WRONG_USAGE, message);
    }

    /** Spark wraps what an executor throws, so the causes are searched. */
    static JobFailure behind(Throwable thrown) {
        Throwable root = thrown;
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof JobFailure failure) {
                return failure;
            }
            if (cause instanceof Rejection rejection) {
                return of(rejection.status(), String.valueOf(cause.getMessage()));
            }
            if (cause instanceof UnsolvableException) {
                return wrongModel(String.valueOf(cause.getMessage()));
            }
            root = cause;
        }

        return new JobFailure(
                FAULT, "The job failed: " + root.toString().lines().findFirst().orElse(""));
    }

    int exitCode() {
        return exitCode;
    }
}
