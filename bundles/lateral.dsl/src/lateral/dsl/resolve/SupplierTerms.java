package lateral.dsl.resolve;

import java.util.List;
import java.util.Optional;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.model.Field;
import lateral.model.MinValueField;
import lateral.model.check.Amounts;
import lateral.model.check.Subject;
import lateral.model.network.InvSupplier;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.SupplierRow;

/** What the model says of one supplier. One that only a list of products names has neither a row nor a block. */
record SupplierTerms(String name, Origin declaration, Optional<Sources.Loaded<SupplierRow>> row, List<Field> block) {

    /** The fields that it gives the warehouses which buy from it, and its set-up cost. The block beats the row. */
    InvWarehouse fields(FieldReader reader) {
        InvWarehouse fields = reader.read(block);
        row.ifPresent(cells -> reader.fill(fields, reader.read(cells.content().terms(), cells)));
        return fields;
    }

    /** What the products of an order share. */
    InvSupplier shared(FieldReader reader) {
        Trace trace = reader.trace();
        InvSupplier supplier = NetworkFactory.eINSTANCE.createInvSupplier();
        supplier.setName(name);
        trace.put(supplier, declaration);
        row.ifPresent(cells -> cells.content()
                .minValue()
                .ifPresent(cell -> trace.set(
                        supplier, Literals.INV_SUPPLIER__MIN_VALUE, cell.value(), cells.origin(cell.position()))));
        Mention.only(block, MinValueField.class, "minvalue", reader.findings())
                .ifPresent(field -> reader.evaluate(supplier, Literals.INV_SUPPLIER__MIN_VALUE, field.getValue()));
        InvWarehouse fields = fields(reader);
        trace.ofValue(Subject.of(fields, Literals.INV_WAREHOUSE__SETUP_COST))
                // An impossible one has been reported with the other fields.
                .filter(origin -> Amounts.isValid(fields.getSetupCost()))
                .ifPresent(origin ->
                        trace.set(supplier, Literals.INV_SUPPLIER__SETUP_COST, fields.getSetupCost(), origin));
        reader.check().validateValues(supplier);
        return supplier;
    }
}
