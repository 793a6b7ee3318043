package lateral.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvLocation;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvShortages;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks the values of warehouses, each on its own and then together. */
final class WarehouseValidator {
    private final Reporter reporter;
    private final DemandValidator demands;
    private final InvNetwork network;
    /** The origins of the values that have been checked. */
    private final Set<Object> checked = new HashSet<>();

    WarehouseValidator(Reporter reporter, InvNetwork network, DemandValidator demands) {
        this.network = network;
        this.reporter = reporter;
        this.demands = demands;
    }

    void validate(InvWarehouse warehouse, InvUnits units) {
        List<EStructuralFeature> missing = WarehouseFields.missing(warehouse);
        if (!missing.isEmpty()) {
            String message = warehouse.getName() + " has no " + WarehouseFields.anyOf(missing) + ".";
            reporter.report(Code.MISSING_FIELD, Subject.of(warehouse, missing.get(0)), message);
        }
        validateValues(warehouse);
        if (warehouse.getStock() < 0) {
            checkWaiting(warehouse);
        } else if (Amounts.isValid(warehouse.getStock()) && Amounts.isValid(warehouse.getCapacity())) {
            checkRoom(warehouse, units);
        }
    }

    /** Checks only the fields that are set. */
    void validateValues(InvWarehouse warehouse) {
        for (EStructuralFeature field : WarehouseFields.AMOUNTS) {
            if (isUnchecked(warehouse, field)) {
                checkAmount((Double) warehouse.eGet(field), Subject.of(warehouse, field));
            }
        }
        if (isUnchecked(warehouse, Literals.INV_WAREHOUSE__LOCATION)) {
            checkLocation(Objects.toString(warehouse.getName(), "This"), warehouse.getLocation());
        }
        if (isUnchecked(warehouse, Literals.INV_WAREHOUSE__DEMAND)) {
            demands.validate(warehouse);
        }
        if (isUnchecked(warehouse, Literals.INV_WAREHOUSE__LEAD_TIME_LAW)) {
            new LeadTimeLaws(reporter, demands).validate(warehouse);
        }
    }

    private void checkAmount(double value, Subject subject) {
        EStructuralFeature field = subject.feature();
        if (field == Literals.INV_WAREHOUSE__FILL_RATE) {
            SupplyValidator.checkFillRate(value, subject, reporter);
        } else if (field == Literals.INV_WAREHOUSE__LEAD_TIME) {
            SupplyValidator.checkPeriods(value, 0, subject, "The lead time", reporter);
        } else if (field == Literals.INV_WAREHOUSE__REVIEW || field == Literals.INV_WAREHOUSE__NEXT_ORDER) {
            SupplyValidator.checkPeriods(value, 1, subject, "The " + WarehouseFields.words(field), reporter);
        } else if (field == Literals.INV_WAREHOUSE__STOCK && value < 0) {
            reporter.requireAmount(-value, subject, "The stock");
        } else if (!field.getDefaultValue().equals(value)) {
            reporter.requireAmount(value, subject, "The " + WarehouseFields.words(field));
        }
    }

    private void checkWaiting(InvWarehouse warehouse) {
        Subject stock = Subject.of(warehouse, Literals.INV_WAREHOUSE__STOCK);
        if (network.getShortages() == InvShortages.LOST && checked.add(reporter.origin(stock))) {
            reporter.report(
                    Code.NEGATIVE_VALUE,
                    stock,
                    "The stock is " + Phrases.number(warehouse.getStock())
                            + ", but cannot be negative. If it stands for waiting customers, add 'shortages backordered'.");
        }
    }

    /** One place in the text may give several values, where an assortment sets its parameters. */
    private boolean isUnchecked(InvWarehouse warehouse, EStructuralFeature field) {
        return warehouse.eIsSet(field)
                && checked.add(
                        List.of(field, reporter.origin(Subject.of(warehouse, field)), figures(warehouse.eGet(field))));
    }

    private static Object figures(Object value) {
        if (value instanceof InvDistribution law) {
            return List.copyOf(law.getArguments());
        }
        if (value instanceof InvLocation at) {
            return List.of(at.getLatitude(), at.getLongitude());
        }
        return value instanceof InvConstantDemand constant ? constant.getValue() : value instanceof Double ? value : "";
    }

    private void checkLocation(String name, InvLocation location) {
        Subject latitude = Subject.of(location, Literals.INV_LOCATION__LATITUDE);
        Subject longitude = Subject.of(location, Literals.INV_LOCATION__LONGITUDE);
        if (!location.isSetLatitude() || !location.isSetLongitude()) {
            String message = name + " has only one of latitude and longitude. Give both or neither.";
            reporter.report(Code.MISSING_COORDINATES, location.isSetLatitude() ? latitude : longitude, message);
        } else if (isWithin(location.getLatitude(), 90, latitude)) {
            isWithin(location.getLongitude(), 180, longitude);
        }
    }

    private boolean isWithin(double degrees, int most, Subject subject) {
        String what = "The " + subject.feature().getName();
        if (reporter.requireNumber(degrees, subject, what) && Math.abs(degrees) > most) {
            String message = what + " is " + Phrases.number(degrees) + ", but has to lie between -" + most + " and "
                    + most + " degrees. Latitude comes first, then longitude.";
            reporter.report(Code.OUT_OF_RANGE, subject, message);
        }
        return Math.abs(degrees) <= most;
    }

    private void checkRoom(InvWarehouse warehouse, InvUnits units) {
        Subject stock = Subject.of(warehouse, Literals.INV_WAREHOUSE__STOCK);
        Subject capacity = Subject.of(warehouse, Literals.INV_WAREHOUSE__CAPACITY);
        boolean overfull = warehouse.getStock() > warehouse.getCapacity();
        if ((overfull || units == InvUnits.WHOLE && Math.ceil(warehouse.getStock()) > warehouse.getCapacity())
                && checked.add(List.of(reporter.origin(stock), reporter.origin(capacity)))) {
            String facts = warehouse.getName() + " has a stock of " + Phrases.literal(warehouse.getStock())
                    + " and a capacity of " + Phrases.literal(warehouse.getCapacity());
            reporter.report(
                    overfull ? Code.STOCK_ABOVE_CAPACITY : Code.NO_WHOLE_LEVEL,
                    reporter.isShared(stock) ? capacity : stock,
                    facts + (overfull ? ", which is too small" : ", so no whole level is possible")
                            + ". Lower the stock or raise the capacity.");
        }
    }
}
