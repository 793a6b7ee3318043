package lateral.run.answer;

import java.util.List;
import lateral.run.Answer;

/** An answer that is one plan, with one cost. */
public interface PlanAnswer extends Answer {
    Performance performance();

    @Override
    default List<WarehouseResult> warehouses() {
        return performance().warehouses();
    }
}
