package lateral.run;

import java.util.List;
import java.util.Optional;
import lateral.solver.levels.buying.Buying;

/** What a task found. Each task has a record of its own for it. */
public interface Answer {
    Accuracy accuracy();

    /** In words, the fill-rate targets that a plan was made to meet, and does not. */
    default List<String> missedTargets() {
        return List.of();
    }

    /** Today's purchases of all products, if they share a budget or a supplier's terms. */
    default Optional<Buying> buying() {
        return Optional.empty();
    }
}
