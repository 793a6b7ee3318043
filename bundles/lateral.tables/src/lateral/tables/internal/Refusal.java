package lateral.tables.internal;

import java.util.Optional;
import lateral.tables.Position;
import lateral.tables.Problem;
import lateral.tables.Problem.Severity;

/** Ends the reading of a file, at an error past which nothing more can be said about it. */
public final class Refusal extends RuntimeException {
    private final transient Problem problem;

    public Refusal(Code code, String message) {
        this(code, Optional.empty(), message);
    }

    public Refusal(Code code, Position position, String message) {
        this(code, Optional.of(position), message);
    }

    private Refusal(Code code, Optional<Position> position, String message) {
        super(message);
        problem = new Problem(code.toString(), Severity.ERROR, position, message);
    }

    Problem problem() {
        return problem;
    }
}
