package lateral.dsl.resolve;

import java.util.Collections;
import java.util.Optional;
import lateral.core.Location;
import lateral.core.Warehouse;
import lateral.dsl.Place;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Setting;
import lateral.model.Quantity;
import lateral.model.WarehouseBlock;
import lateral.model.WarehouseImport;

/** A warehouse while it is being resolved. It has a block, a row, or both. */
final class Site {
    final String name;
    final Fields fields = new Fields();
    Optional<WarehouseBlock> block = Optional.empty();
    Optional<Place> row = Optional.empty();
    /** The statement that reads its row. */
    Optional<WarehouseImport> table = Optional.empty();

    Place declaration;

    Site(String name, Place declaration) {
        this.name = name;
        this.declaration = declaration;
    }

    double stock() {
        return fields.quantity(Quantity.STOCK, 0);
    }

    double capacity() {
        return fields.quantity(Quantity.CAPACITY, Double.POSITIVE_INFINITY);
    }

    Optional<Location> location() {
        return fields.location.map(Setting::value);
    }

    /** Where a value is given, or else where the warehouse is declared. */
    Place place(Quantity quantity) {
        return fields.quantities.containsKey(quantity)
                ? fields.quantities.get(quantity).place()
                : declaration;
    }

    ResolvedWarehouse describe() {
        return new ResolvedWarehouse(
                name, declaration, row, Collections.unmodifiableMap(fields.quantities), fields.location, fields.demand);
    }

    /** Only for a model without errors. */
    Warehouse toWarehouse() {
        return new Warehouse(
                name,
                fields.quantity(Quantity.ORDERING, 0),
                fields.quantity(Quantity.HOLDING, Double.NaN),
                fields.quantity(Quantity.SHORTAGE, Double.NaN),
                stock(),
                capacity(),
                location());
    }
}
