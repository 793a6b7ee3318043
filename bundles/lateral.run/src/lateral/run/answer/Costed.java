package lateral.run.answer;

import java.util.List;
import java.util.Optional;
import lateral.run.Answer;
import lateral.run.Cost;

/** An answer with the costs that are added up over the products of a catalogue. */
public interface Costed extends Answer {
    Cost cost();

    Optional<Cost> withoutTransshipment();

    /** What transshipment saves, if the plan was compared with one that has none. */
    default Optional<Saving> saving() {
        return withoutTransshipment().map(alone -> Saving.of(cost(), alone));
    }

    /** In the order of the model; none if only the costs are known. */
    default List<WarehouseResult> warehouses() {
        return List.of();
    }
}
