package lateral.run;

import java.util.Collection;
import java.util.stream.Stream;

/** How a run ended, and what its answer promises. */
public enum RunStatus {
    /** Proven optimal within the tolerance, with an exact cost. */
    OPTIMAL("optimal"),
    /** The cost of the levels is exact, but nothing says that they are the best ones. */
    EXACT("exact"),
    /** The cost is measured on samples or in a simulation. */
    ESTIMATED("estimated"),
    /** The cost is exact and the lower bound proven, but they are further apart than the tolerance. */
    BOUNDED("bounded"),
    /** Some products of a catalogue failed. The result holds the answers for the others. */
    PARTIAL("partial"),
    /** Cancelled or out of time. The result holds the best answer so far, if there was one. */
    STOPPED("stopped"),
    /** A check found no error, or an export was written. */
    OK("ok"),
    /** The model or its data is wrong, or has no answer. The diagnostics say why. */
    INVALID_MODEL("invalid-model"),
    /** The request is wrong, or does not fit the model. The diagnostics say why. */
    INVALID_REQUEST("invalid-request"),
    /** Neither is to blame: memory or disk ran out, or Lateral has a defect. The diagnostics say which. */
    FAULT("fault");

    private final String label;

    RunStatus(String label) {
        this.label = label;
    }

    /** Of the statuses of several answers, the one that promises least. */
    public static RunStatus weakest(Collection<RunStatus> statuses) {
        return Stream.of(STOPPED, ESTIMATED, BOUNDED, EXACT, OK)
                .filter(statuses::contains)
                .findFirst()
                .orElse(OPTIMAL);
    }

    /** As reports and stored results spell it. */
    public String label() {
        return label;
    }

    public boolean isFailure() {
        return this == INVALID_MODEL || this == INVALID_REQUEST || this == FAULT;
    }
}
