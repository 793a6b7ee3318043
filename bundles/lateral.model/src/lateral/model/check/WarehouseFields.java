package lateral.model.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** The fields of a warehouse, with their words. All follows from the features of {@link InvWarehouse}. */
public final class WarehouseFields {
    /** For a field that may hold something other than a number, the feature that then takes the number's place. */
    private static final Map<EStructuralFeature, EStructuralFeature> ALTERNATIVES = Map.of(
            Literals.INV_WAREHOUSE__LEAD_TIME, Literals.INV_WAREHOUSE__LEAD_TIME_LAW,
            Literals.INV_WAREHOUSE__REVIEW, Literals.INV_WAREHOUSE__REVIEW_DAYS,
            Literals.INV_WAREHOUSE__NEXT_ORDER, Literals.INV_WAREHOUSE__NEXT_ORDER_DATE);

    /** All features but the name, the alternatives and those that name other warehouses. */
    public static final List<EStructuralFeature> ALL = Literals.INV_WAREHOUSE.getEStructuralFeatures().stream()
            .filter(feature -> feature != Literals.INV_WAREHOUSE__NAME
                    && feature != Literals.INV_WAREHOUSE__LINEAGE
                    && feature.getEType() != Literals.INV_WAREHOUSE
                    && !ALTERNATIVES.containsValue(feature))
            .toList();

    /** The costs and quantities. */
    public static final List<EStructuralFeature> AMOUNTS = ALL.stream()
            .filter(field -> field.getEType() == EcorePackage.Literals.EDOUBLE)
            .toList();

    private static final Map<EStructuralFeature, String> WORDS = ALL.stream()
            .collect(Collectors.toMap(
                    field -> field,
                    field -> field.getName().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT)));

    private static final Map<String, EStructuralFeature> BY_KEYWORD =
            ALL.stream().collect(Collectors.toMap(WarehouseFields::keyword, field -> field));

    private WarehouseFields() {}

    /** Such as "holding cost". */
    public static String words(EStructuralFeature field) {
        return WORDS.get(field);
    }

    /** Such as "holding" or "leadtime". */
    public static String keyword(EStructuralFeature field) {
        return field == Literals.INV_WAREHOUSE__LOCATION ? "at" : words(field).replaceAll(" cost| ", "");
    }

    /** The field for a constant that is named after its keyword, such as HOLDING. */
    public static EStructuralFeature of(Enum<?> constant) {
        return BY_KEYWORD.get(constant.name().toLowerCase(Locale.ROOT));
    }

    /** The feature that holds a field's value: the field itself, or what stands in place of its number. */
    public static EStructuralFeature holder(InvWarehouse warehouse, EStructuralFeature field) {
        EStructuralFeature alternative = ALTERNATIVES.getOrDefault(field, field);
        return warehouse.eIsSet(alternative) ? alternative : field;
    }

    public static List<EStructuralFeature> missing(InvWarehouse warehouse) {
        return ALL.stream()
                .filter(field -> isRequired(field, warehouse) && !warehouse.eIsSet(field))
                .toList();
    }

    /** A target implies a price for shortages, so it can stand in for their cost. */
    private static boolean isRequired(EStructuralFeature field, InvWarehouse warehouse) {
        if (field == Literals.INV_WAREHOUSE__DEMAND) {
            return warehouse.getSupplied().isEmpty();
        }
        if (field != Literals.INV_WAREHOUSE__SHORTAGE_COST) {
            return field.isRequired();
        }
        return !onlySupplies(warehouse)
                && !warehouse.isSetFillRate()
                && !(warehouse.eContainer() instanceof InvNetwork network && network.isSetFillRate());
    }

    /** Whether it is a depot without customers of its own. */
    public static boolean onlySupplies(InvWarehouse warehouse) {
        return !warehouse.getSupplied().isEmpty() && sellsNothing(warehouse);
    }

    public static boolean sellsNothing(InvWarehouse warehouse) {
        return warehouse.getDemand() == null
                || warehouse.getDemand() instanceof InvConstantDemand constant && constant.getValue() == 0;
    }

    /** Such as "holding cost or demand". */
    public static String anyOf(List<EStructuralFeature> fields) {
        return Phrases.list(fields.stream().map(WarehouseFields::words).toList(), "or");
    }
}
