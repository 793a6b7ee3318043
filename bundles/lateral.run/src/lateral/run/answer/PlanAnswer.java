package lateral.run.answer;

import java.util.List;
import java.util.Optional;
import lateral.run.Cost;

/** An answer that is one plan, with one cost. */
public interface PlanAnswer extends Costed {
    Performance performance();

    @Override
    default Cost cost() {
        return performance().cost();
    }

    @Override
    default Optional<Cost> withoutTransshipment() {
        return performance().withoutTransshipment();
    }

    @Override
    default List<WarehouseResult> warehouses() {
        return performance().warehouses();
    }
}
