package lateral.run;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * When a run was made, and how its cost and bound came along. It is no part of a {@link Result}, which is the same
 * whenever it is made.
 *
 * @param course what the solver reported on the way, in the order of time
 * @param outcome the answer's own cost and bound, if it is one plan or a catalogue of such
 */
public record RunLog(Instant started, double seconds, List<Standing> course, Optional<Standing> outcome) {
    public RunLog {
        course = List.copyOf(course);
    }

    /** @param bound NaN while there is none */
    public record Standing(double seconds, double cost, double bound) {}
}
