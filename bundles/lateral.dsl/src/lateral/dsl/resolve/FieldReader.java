package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Spelling;
import lateral.model.DemandField;
import lateral.model.Expression;
import lateral.model.Field;
import lateral.model.Law;
import lateral.model.LineageField;
import lateral.model.LocationField;
import lateral.model.MinValueField;
import lateral.model.ParameterUse;
import lateral.model.QuantityField;
import lateral.model.SourceField;
import lateral.model.check.Code;
import lateral.model.check.NetworkCheck;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvDemand;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvLocation;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Reads what one block, one row or the defaults say about a warehouse, into a warehouse that has only those fields set.
 * The values are checked at once, since one that a stronger source hides is still a mistake.
 */
record FieldReader(FindingLog findings, Evaluator evaluator, Trace trace, NetworkCheck check, Durations durations) {
    InvWarehouse read(List<Field> block) {
        InvWarehouse fields = NetworkFactory.eINSTANCE.createInvWarehouse();
        Map<EStructuralFeature, Field> given = new HashMap<>();
        for (Field field : block) {
            if (field instanceof LineageField || field instanceof SourceField || field instanceof MinValueField) {
                continue;
            }
            EStructuralFeature feature = feature(field);
            if (given.putIfAbsent(feature, field) != null) {
                String message = "'" + WarehouseFields.keyword(feature) + "' is already given"
                        + findings.origin(given.get(feature)).onLine() + ". Remove one of the two.";
                findings.add(Code.DUPLICATE_FIELD, findings.keyword(field), message);
            } else if (field instanceof QuantityField number) {
                readQuantity(fields, feature, number);
            } else if (field instanceof LocationField at) {
                InvLocation location = NetworkFactory.eINSTANCE.createInvLocation();
                evaluate(location, Literals.INV_LOCATION__LATITUDE, at.getLatitude());
                evaluate(location, Literals.INV_LOCATION__LONGITUDE, at.getLongitude());
                trace.set(fields, feature, location, findings.origin(at.getLatitude()));
            } else if (field instanceof DemandField demand) {
                setDemand(fields, demand.getLaw());
            }
        }
        check.validateValues(fields);
        return fields;
    }

    InvWarehouse read(WarehouseRow row, Sources.Loaded<?> table) {
        InvWarehouse fields = NetworkFactory.eINSTANCE.createInvWarehouse();
        fields.setName(row.name().value());
        row.numbers().forEach((column, cell) -> {
            Origin origin = table.origin(cell.position());
            switch (column) {
                case LATITUDE -> setCoordinate(fields, Literals.INV_LOCATION__LATITUDE, cell.value(), origin);
                case LONGITUDE -> setCoordinate(fields, Literals.INV_LOCATION__LONGITUDE, cell.value(), origin);
                case DEMAND ->
                    trace.set(fields, Literals.INV_WAREHOUSE__DEMAND, DemandReader.constant(cell.value()), origin);
                case LEADTIME, REVIEW ->
                    durations.read(
                            fields,
                            WarehouseFields.of(column),
                            cell.value(),
                            Optional.ofNullable(row.units().get(column)),
                            origin);
                default -> trace.set(fields, WarehouseFields.of(column), cell.value(), origin);
            }
        });
        row.texts().forEach((column, cell) -> {
            Origin origin = table.origin(cell.position());
            if (column == WarehouseRow.Field.DEMAND) {
                trace.set(fields, Literals.INV_WAREHOUSE__DEMAND, DemandReader.constant(Double.NaN), origin);
                findings.parse(cell.value(), origin).ifPresent(law -> setDemand(fields, law));
            } else if (column == WarehouseRow.Field.LEADTIME) {
                findings.parse(cell.value(), origin)
                        .ifPresent(law -> setLeadTime(
                                fields, law, Optional.ofNullable(row.units().get(column))));
            } else if (column == WarehouseRow.Field.REVIEW || column == WarehouseRow.Field.NEXTORDER) {
                readDays(fields, WarehouseFields.of(column), cell.value(), origin);
            }
        });
        check.validateValues(fields);
        return fields;
    }

    /** The same for a pair whose row in the assortment sets parameters. */
    FieldReader with(Evaluator other) {
        return new FieldReader(findings, other, trace, check, durations.another());
    }

    /** Takes from a weaker source whatever is not given yet. */
    void fill(InvWarehouse warehouse, InvWarehouse weaker) {
        WarehouseFields.ALL.stream()
                .filter(field -> !warehouse.eIsSet(field))
                .forEach(field -> take(warehouse, weaker, field));
    }

    /** Takes whatever a stronger source gives. */
    void overrule(InvWarehouse warehouse, InvWarehouse stronger) {
        WarehouseFields.ALL.forEach(field -> take(warehouse, stronger, field));
    }

    private void take(InvWarehouse warehouse, InvWarehouse source, EStructuralFeature field) {
        if (source.eIsSet(field)) {
            warehouse.eUnset(WarehouseFields.holder(warehouse, field));
            Stream.of(field, WarehouseFields.holder(source, field))
                    .distinct()
                    .forEach(feature -> trace.copy(source, warehouse, feature));
        }
    }

    private void readQuantity(InvWarehouse fields, EStructuralFeature field, QuantityField written) {
        Expression value = written.getValue();
        Origin origin = findings.origin(value);
        Optional<TimeSpan> unit = Durations.unit(written.getUnit());
        if (unit.isEmpty()
                && value instanceof ParameterUse use
                && isText(field, use.getName().getText())) {
            readDays(fields, field, use.getName().getText(), origin);
        } else if (field == Literals.INV_WAREHOUSE__NEXT_ORDER && new DayReader(findings).refusesBareDate(origin)) {
            trace.set(fields, field, Double.NaN, origin);
        } else if (field == Literals.INV_WAREHOUSE__LEAD_TIME) {
            setLeadTime(fields, value, unit);
        } else if (Durations.takesUnit(field)) {
            durations.read(fields, field, evaluator.value(value), unit, origin);
        } else {
            evaluate(fields, field, value);
        }
    }

    /** A plain word that is no day is taken for a misspelt parameter. */
    private boolean isText(EStructuralFeature field, String name) {
        boolean review = field == Literals.INV_WAREHOUSE__REVIEW;
        return (review || field == Literals.INV_WAREHOUSE__NEXT_ORDER)
                && !evaluator.knows(name)
                && (!Spelling.name(name).equals(name) || DayReader.isWeekday(name));
    }

    private void readDays(InvWarehouse fields, EStructuralFeature field, String text, Origin origin) {
        DayReader days = new DayReader(findings);
        trace.set(fields, field, field.getDefaultValue(), origin);
        if (field == Literals.INV_WAREHOUSE__REVIEW) {
            trace.set(fields, Literals.INV_WAREHOUSE__REVIEW_DAYS, days.weekdays(text, origin), origin);
        } else {
            days.date(text, origin)
                    .ifPresent(day -> trace.set(fields, Literals.INV_WAREHOUSE__NEXT_ORDER_DATE, day, origin));
        }
    }

    private void setLeadTime(InvWarehouse fields, Law law, Optional<TimeSpan> unit) {
        InvDemand periods = new DemandReader(findings, evaluator, trace).read(law);
        if (periods instanceof InvDistribution random) {
            durations.read(fields, random, unit, findings.origin(law));
        } else {
            durations.read(
                    fields,
                    Literals.INV_WAREHOUSE__LEAD_TIME,
                    ((InvConstantDemand) periods).getValue(),
                    unit,
                    findings.origin(law));
        }
    }

    private static EStructuralFeature feature(Field field) {
        if (field instanceof QuantityField number) {
            return WarehouseFields.of(number.getQuantity());
        }
        return field instanceof LocationField ? Literals.INV_WAREHOUSE__LOCATION : Literals.INV_WAREHOUSE__DEMAND;
    }

    void evaluate(EObject object, EStructuralFeature feature, Expression expression) {
        trace.set(object, feature, evaluator.value(expression), findings.origin(expression));
    }

    private void setCoordinate(InvWarehouse fields, EAttribute coordinate, double degrees, Origin cell) {
        if (fields.getLocation() == null) {
            trace.set(fields, Literals.INV_WAREHOUSE__LOCATION, NetworkFactory.eINSTANCE.createInvLocation(), cell);
        }
        trace.set(fields.getLocation(), coordinate, degrees, cell);
    }

    private void setDemand(InvWarehouse fields, Law law) {
        InvDemand demand = new DemandReader(findings, evaluator, trace).read(law);
        trace.set(fields, Literals.INV_WAREHOUSE__DEMAND, demand, findings.origin(law));
    }
}
