package lateral.model.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lateral.model.network.InvWarehouse;

/** The number of each warehouse in its network. */
final class Numbering {
    static final int NONE = -1;

    private final Map<InvWarehouse, Integer> numbers = new IdentityHashMap<>();

    Numbering(List<InvWarehouse> warehouses) {
        warehouses.forEach(warehouse -> numbers.put(warehouse, numbers.size()));
    }

    int size() {
        return numbers.size();
    }

    /** {@link #NONE} for a warehouse that is not in the network. */
    int of(InvWarehouse warehouse) {
        return numbers.getOrDefault(warehouse, NONE);
    }

    /** One number for an ordered pair. */
    int pair(int first, int second) {
        return first * size() + second;
    }

    /**
     * The number of the warehouse that a reference leads to; {@link #NONE} if it leads out of the network, which is
     * reported. Once there are errors, an unset one is passed over: it then stands for a name that has been reported.
     */
    int follow(Subject reference, Reporter reporter) {
        Object value = reference.object().eGet(reference.feature());
        InvWarehouse target = (InvWarehouse) (value instanceof List<?> many ? many.get(reference.index()) : value);
        int number = target == null ? NONE : of(target);
        if (number == NONE && (target != null || !reporter.hasErrors())) {
            String name = target == null
                    ? "for '" + reference.feature().getName() + "'"
                    : Phrases.cite(String.valueOf(target.getName()));
            reporter.report(Code.UNKNOWN_WAREHOUSE, reference, "There is no warehouse " + name + " in this network.");
        }
        return number;
    }
}
