package lateral.dsl.resolve;

import java.util.Optional;
import lateral.tables.CatalogueHistory;

/** What has been read once for all products of a catalogue. */
record CatalogueBasis(
        Optional<Sources.Loaded<CatalogueHistory>> history,
        ProductList products,
        SupplierList suppliers,
        LineageReader.Kin kin,
        Kinship kinship,
        Adjustments adjustments) {}
