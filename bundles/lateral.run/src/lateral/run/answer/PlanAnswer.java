package lateral.run.answer;

import java.util.List;
import java.util.Optional;
import lateral.run.Answer;

/** An answer that is one plan, with one cost. */
public interface PlanAnswer extends Answer {
    Performance performance();

    /** What transshipment saves, if the plan was compared with one that has none. */
    default Optional<Saving> saving() {
        return performance().saving();
    }

    @Override
    default List<WarehouseResult> warehouses() {
        return performance().warehouses();
    }
}
