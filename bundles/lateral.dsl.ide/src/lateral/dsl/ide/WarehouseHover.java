package lateral.dsl.ide;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.demand.Distribution;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.ide.Description.Fact;
import lateral.model.ArrivalImport;
import lateral.model.AssortmentImport;
import lateral.model.Defaults;
import lateral.model.HistoryImport;
import lateral.model.InventoryImport;
import lateral.model.ProductStatement;
import lateral.model.ServiceTarget;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.model.check.DemandConverter;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvArrival;
import lateral.model.network.InvDemand;
import lateral.model.network.InvLocation;
import lateral.model.network.InvPeriod;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Lists a warehouse's fields, each with its value and where that is given. */
record WarehouseHover(Analysis analysis, ResolvedWarehouse warehouse) {
    private static final String UNKNOWN = "unknown";
    private static final String BY_PRODUCT = "depends on the product";

    Description describe() {
        String remark = analysis.catalogue().isPresent()
                ? "Parameters have their declared values here, which a product may replace."
                        + (has(AssortmentImport.class) ? " The assortment may replace any field." : "")
                : "";
        return new Description(
                "Warehouse " + warehouse.name(),
                Stream.of(
                                WarehouseFields.ALL.stream()
                                        .filter(this::isShown)
                                        .map(this::fact),
                                supply(),
                                lineage(),
                                onOrder().stream())
                        .flatMap(Function.identity())
                        .toList(),
                remark);
    }

    /** Most models have only the paper's fields, which come first, and need not hear of the others. */
    private boolean isShown(EStructuralFeature field) {
        return field.getFeatureID() < Literals.INV_WAREHOUSE__LEAD_TIME.getFeatureID()
                || warehouse.values().eIsSet(field);
    }

    private Stream<Fact> supply() {
        InvWarehouse values = warehouse.values();
        List<String> supplied =
                values.getSupplied().stream().map(InvWarehouse::getName).toList();
        return Stream.concat(
                Stream.ofNullable(values.getSource())
                        .map(depot -> new Fact(
                                "source",
                                depot.getName(),
                                origin(analysis.trace().of(Subject.of(values, Literals.INV_WAREHOUSE__SOURCE))))),
                Stream.of(supplied)
                        .filter(names -> !names.isEmpty())
                        .map(names -> new Fact("supplies", Phrases.list(names, "and"), "their source")));
    }

    private Stream<Fact> lineage() {
        return Stream.ofNullable(warehouse.values().getLineage())
                .flatMap(lineage -> lineage.eClass().getEStructuralFeatures().stream()
                        .filter(lineage::eIsSet)
                        .map(word -> {
                            Object value = lineage.eGet(word);
                            String text = value instanceof InvPeriod period
                                    ? period.getLabel()
                                    : value instanceof Double share
                                            ? number(share)
                                            : word.isMany()
                                                    ? String.join(", ", lineage.getReplaces())
                                                    : lineage.getLike();
                            return new Fact(
                                    word.getName(),
                                    text,
                                    origin(analysis.trace().of(Subject.of(lineage, word))));
                        }));
    }

    private Optional<Fact> onOrder() {
        double sum = analysis.network().getArrivals().stream()
                .filter(arrival -> arrival.getWarehouse() == warehouse.values())
                .mapToDouble(InvArrival::getQuantity)
                .sum();
        return Optional.of(new Fact("on order", has(ProductStatement.class) ? BY_PRODUCT : number(sum), "arrivals"))
                .filter(fact -> has(ArrivalImport.class));
    }

    private Fact fact(EStructuralFeature field) {
        String name = WarehouseFields.keyword(field);
        Optional<Origin> origin = analysis.origin(warehouse, field);
        if (has(ProductStatement.class) && isIn(origin, HistoryImport.class)) {
            return new Fact(name, BY_PRODUCT, "history");
        }
        if (field == Literals.INV_WAREHOUSE__STOCK
                && has(ProductStatement.class)
                && has(InventoryImport.class)
                && !isIn(origin, WarehouseBlock.class)) {
            return new Fact(name, BY_PRODUCT, "inventory");
        }
        boolean shortage = field == Literals.INV_WAREHOUSE__SHORTAGE_COST;
        if (origin.isEmpty()
                && (shortage || field == Literals.INV_WAREHOUSE__DEMAND)
                && WarehouseFields.onlySupplies(warehouse.values())) {
            return new Fact(name, "none", "a depot needs none");
        }
        boolean hasTarget = warehouse.values().isSetFillRate() || has(ServiceTarget.class);
        String value = origin.isEmpty() && (field.isRequired() || shortage || field == Literals.INV_WAREHOUSE__DEMAND)
                ? shortage && hasTarget
                        ? "implied by the target"
                        : has(ProductStatement.class) && has(AssortmentImport.class) ? BY_PRODUCT : "missing"
                : words(warehouse.values().eGet(WarehouseFields.holder(warehouse.values(), field)));
        return new Fact(name, value, origin.map(WarehouseHover::origin).orElse("not stated"));
    }

    private boolean has(Class<? extends Statement> kind) {
        return analysis.model().getStatements().stream().anyMatch(kind::isInstance);
    }

    private static boolean isIn(Optional<Origin> origin, Class<? extends Statement> kind) {
        return origin.isPresent() && origin.get().isIn(kind);
    }

    private static String words(@Nullable Object value) {
        if (value instanceof Double amount) {
            return amount.isInfinite() ? "no limit" : number(amount);
        }
        if (value instanceof LocalDate day) {
            return day.toString();
        }
        if (value instanceof List<?> days) {
            return days.stream()
                    .map(day -> ((DayOfWeek) day).getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                    .collect(Collectors.joining(" "));
        }
        if (value instanceof InvDemand demand) {
            try {
                return moments(new DemandConverter().distribution(demand));
            } catch (IllegalArgumentException impossible) {
                return UNKNOWN;
            }
        }
        return value instanceof InvLocation at
                ? number(at.getLatitude()) + ", " + number(at.getLongitude())
                : "nowhere";
    }

    static String number(double value) {
        return Double.isNaN(value) ? UNKNOWN : Phrases.number(value);
    }

    private static String origin(Origin origin) {
        Place place = origin.place();
        if (origin.isIn(HistoryImport.class)) {
            return "history in " + place.file().getFileName();
        }
        if (origin.isIn(InventoryImport.class) && !place.isInTable()) {
            return "no row in the inventory";
        }
        Object source =
                place.isInTable() ? place.file().getFileName() : origin.isIn(Defaults.class) ? "defaults" : "own block";
        return source + ", line " + place.line();
    }

    private static String moments(Distribution demand) {
        return "mean " + rounded(demand.mean()) + ", sd " + rounded(demand.standardDeviation());
    }

    private static String rounded(double value) {
        return Phrases.number(value < 1 ? value : Math.rint(value * 100) / 100);
    }
}
