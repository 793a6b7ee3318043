package lateral.dsl.analysis;

import java.util.Optional;
import lateral.model.network.InvWarehouse;

/**
 * A warehouse as its block, its row, the history and the defaults make it. In a broken model a value may be out of
 * range, or NaN where it could not be worked out.
 *
 * @param declaration the name in its block, or else in its row
 * @param row the name in its row, if a table has one
 */
public record ResolvedWarehouse(InvWarehouse values, Origin declaration, Optional<Origin> row) {
    public String name() {
        return values.getName();
    }
}
