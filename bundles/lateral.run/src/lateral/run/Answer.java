package lateral.run;

import java.util.List;
import lateral.run.answer.WarehouseResult;

/** What a task found. Each task has a record of its own for it. */
public interface Answer {
    Accuracy accuracy();

    /** In the order of the model; none if the answer is not about single warehouses. */
    default List<WarehouseResult> warehouses() {
        return List.of();
    }

    /** In words, the fill-rate targets that a plan was made to meet, and does not. */
    default List<String> missedTargets() {
        return List.of();
    }
}
