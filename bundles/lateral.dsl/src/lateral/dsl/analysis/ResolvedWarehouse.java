package lateral.dsl.analysis;

import java.util.Map;
import java.util.Optional;
import lateral.core.Location;
import lateral.core.demand.Distribution;
import lateral.dsl.Place;
import lateral.model.Quantity;

/**
 * A warehouse as its block, its row, the history and the defaults make it. A value that is wrong, or is given nowhere,
 * is absent.
 *
 * @param declaration the name in its block, or else in its row
 * @param row the name in its row, if a table has one
 */
public record ResolvedWarehouse(
        String name,
        Place declaration,
        Optional<Place> row,
        Map<Quantity, Setting<Double>> quantities,
        Optional<Setting<Location>> location,
        Optional<Setting<Distribution>> demand) {}
