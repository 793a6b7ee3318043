package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.Fix;
import lateral.model.HistoryImport;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.WarehouseFields;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reports the fields that no block, row or default gives, in the words of the text and with a fix. */
record MissingFields(FindingLog findings) {
    /** What a quick fix fills in, for the planner to change. */
    private static final Map<String, String> PLACEHOLDERS =
            Map.of("holding", "1", "shortage", "10", "demand", "normal(mean: 100, sd: 20)");

    /**
     * Sets each such field to NaN, so that it is not reported again.
     *
     * @param demandKnown false if a history that might serve a warehouse could not be read
     */
    void report(List<ResolvedWarehouse> warehouses, boolean demandKnown) {
        record Omission(Statement table, List<EStructuralFeature> missing) {}
        Map<Omission, List<ResolvedWarehouse>> rows = new LinkedHashMap<>();
        for (ResolvedWarehouse warehouse : warehouses) {
            List<EStructuralFeature> missing = new ArrayList<>(WarehouseFields.missing(warehouse.values()));
            missing.forEach(field -> warehouse
                    .values()
                    .eSet(
                            field,
                            field == Literals.INV_WAREHOUSE__DEMAND ? DemandReader.constant(Double.NaN) : Double.NaN));
            missing.removeIf(field -> !demandKnown && field == Literals.INV_WAREHOUSE__DEMAND);
            Statement statement = warehouse.declaration().statement().orElseThrow();
            if (!missing.isEmpty() && statement instanceof WarehouseBlock block) {
                String message = warehouse.name() + " has no " + WarehouseFields.anyOf(missing)
                        + ". Add that here or in 'defaults'." + alternative(missing);
                findings.add(Code.MISSING_FIELD, warehouse.declaration(), message, () -> addFields(block, missing));
            } else if (!missing.isEmpty()) {
                rows.computeIfAbsent(new Omission(statement, missing), omission -> new ArrayList<>())
                        .add(warehouse);
            }
        }
        rows.forEach((omission, lacking) -> {
            String message =
                    Phrases.list(lacking.stream().map(ResolvedWarehouse::name).toList(), "and")
                            + (lacking.size() == 1 ? " has no " : " have no ")
                            + WarehouseFields.anyOf(omission.missing)
                            + (omission.table instanceof HistoryImport
                                    ? ". Add that to 'defaults'."
                                    : ". Add that to the table or to 'defaults'.")
                            + alternative(omission.missing);
            String defaults = "defaults { " + String.join("  ", placeholders(omission.missing)) + " }";
            findings.add(
                    Code.MISSING_FIELD,
                    lacking.get(0).declaration(),
                    message,
                    () -> List.of(new Edits(findings).addAfter("Add 'defaults'", omission.table, List.of(defaults))));
        });
    }

    /** Gives each such field a harmless value, where an assortment may yet give the real one. */
    static void leaveOpen(List<ResolvedWarehouse> warehouses) {
        for (ResolvedWarehouse warehouse : warehouses) {
            WarehouseFields.missing(warehouse.values())
                    .forEach(field -> warehouse
                            .values()
                            .eSet(field, field == Literals.INV_WAREHOUSE__DEMAND ? DemandReader.constant(0) : 1.0));
        }
    }

    private static String alternative(List<EStructuralFeature> missing) {
        return missing.equals(List.of(Literals.INV_WAREHOUSE__SHORTAGE_COST))
                ? " Or set a target instead, such as: target fillrate 0.95"
                : "";
    }

    private List<Fix> addFields(WarehouseBlock block, List<EStructuralFeature> missing) {
        String title = "Add "
                + Phrases.list(
                        missing.stream()
                                .map(WarehouseFields::keyword)
                                .map(Phrases::cite)
                                .toList(),
                        "and");
        return List.of(new Edits(findings).addInside(title, block, placeholders(missing)));
    }

    private static List<String> placeholders(List<EStructuralFeature> missing) {
        return missing.stream()
                .map(WarehouseFields::keyword)
                .map(keyword -> keyword + " " + PLACEHOLDERS.get(keyword))
                .toList();
    }
}
