package lateral.run;

import java.util.List;

/** What a task found. Each task has a record of its own for it. */
public interface Answer {
    Accuracy accuracy();

    /** In words, the fill-rate targets that a plan was made to meet, and does not. */
    default List<String> missedTargets() {
        return List.of();
    }
}
