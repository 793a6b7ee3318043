package lateral.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lateral.core.Horizon;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvSupplier;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The one way from an EMF network to the solvers' {@link Network}: it checks the objects, and converts sound ones. */
public final class NetworkCheck {
    private final Reporter reporter;
    private final InvNetwork network;
    private final Progress progress;
    private final DemandConverter demands = new DemandConverter();
    private final WarehouseValidator warehouses;

    /** The network may still be filled in, until {@link #convert} is called. */
    public NetworkCheck(Reporter reporter, InvNetwork network, Progress progress) {
        this.progress = progress;
        this.reporter = reporter;
        this.network = network;
        warehouses = new WarehouseValidator(reporter, network, new DemandValidator(reporter, network, demands));
    }

    /** The body of the invariant of {@link InvNetwork}. False if there are errors. */
    public static boolean validate(InvNetwork network, @Nullable DiagnosticChain chain) {
        DiagnosticReporter reporter = new DiagnosticReporter();
        NetworkCheck check = new NetworkCheck(reporter, network, Progress.NONE);
        Numbering numbers = new Numbering(network.getWarehouses());
        RouteValidator routes = new RouteValidator(reporter, network, numbers);
        check.convert(numbers, routes, Optional.empty()).ifPresent(routes::checkConditions);
        check.checkNames(network.getPolicies(), Literals.INV_POLICY__NAME, "policy");
        check.checkNames(network.getObservations(), Literals.INV_OBSERVATION__NAME, "observation");
        ListingValidator listings = new ListingValidator(reporter, network);
        network.getPolicies().forEach(listings::validate);
        network.getObservations().forEach(listings::validate);
        SeriesConverter series = new SeriesConverter(reporter, network);
        series.forecast(series.sales());
        return reporter.addTo(chain);
    }

    /** Checks the fields that are set, in a warehouse that need not be whole or part of the network, such as defaults. */
    public void validateValues(InvWarehouse fields) {
        warehouses.validateValues(fields);
    }

    /** Checks a supplier that need not be the network's. */
    public void validateValues(InvSupplier supplier) {
        new PurchasingCheck(reporter, network).validate(supplier);
    }

    /** Checks the transit of a route that need not be whole or part of the network. True if it is sound. */
    public boolean validateTransit(InvRoute route) {
        return RouteValidator.checkTransit(
                route.getTransit(), Subject.of(route, Literals.INV_ROUTE__TRANSIT), network, reporter);
    }

    /**
     * Checks all but the conditions, policies and observations. Empty if errors leave nothing to convert.
     *
     * @param earlier a history that is likely to hold the same figures as the network's
     */
    public Optional<Network> convert(Optional<History> earlier) {
        Numbering numbers = new Numbering(network.getWarehouses());
        return convert(numbers, new RouteValidator(reporter, network, numbers), earlier);
    }

    /** Checks what can be checked before a product is chosen: each warehouse on its own, the supply and the pack. */
    public void validateOutline() {
        validateWarehouses();
        new OrderTermsCheck(reporter, network).validate();
        Numbering numbers = new Numbering(network.getWarehouses());
        new SupplyValidator(reporter, network, numbers).validate();
        new DepotValidator(reporter, network, numbers).validate();
        RouteValidator.checkPack(network, reporter);
        new PurchasingCheck(reporter, network).validate();
    }

    private void validateWarehouses() {
        network.getWarehouses().forEach(warehouse -> warehouses.validate(warehouse, network.getUnits()));
    }

    /** Empty if the coordinates are absent or impossible. */
    public static Optional<Location> location(InvWarehouse warehouse) {
        return Optional.ofNullable(warehouse.getLocation())
                .filter(at -> at.isSetLatitude()
                        && at.isSetLongitude()
                        && Math.abs(at.getLatitude()) <= 90
                        && Math.abs(at.getLongitude()) <= 180)
                .map(at -> new Location(at.getLatitude(), at.getLongitude()));
    }

    private Optional<Network> convert(Numbering numbers, RouteValidator routes, Optional<History> earlier) {
        if (network.getWarehouses().isEmpty()) {
            reporter.report(
                    Code.NO_WAREHOUSES,
                    Subject.of(network, Literals.INV_NETWORK__WAREHOUSES),
                    "The network has no warehouses.");
        }
        checkNames(network.getWarehouses(), Literals.INV_WAREHOUSE__NAME, "warehouse");
        validateWarehouses();
        OrderTermsCheck terms = new OrderTermsCheck(reporter, network);
        terms.validate();
        CorrelationValidator correlations = new CorrelationValidator(reporter, network, numbers);
        correlations.validate();
        routes.validate();
        new SupplyValidator(reporter, network, numbers).validate();
        new DepotValidator(reporter, network, numbers).validate();
        PurchasingCheck purchases = new PurchasingCheck(reporter, network);
        if (!reporter.hasErrors()) {
            purchases.validate();
        }
        if (reporter.hasErrors()) {
            return Optional.empty();
        }
        purchases.checkPrices();
        Demand demand = demands.independent(network, earlier);
        List<List<Double>> arrivals = SupplyValidator.arrivals(network, any -> true);
        Network solvable = new Network(
                        network.getWarehouses().stream()
                                .map(warehouse -> terms.applyTo(
                                        warehouse(warehouse, arrivals.get(numbers.of(warehouse))), warehouse))
                                .toList(),
                        routes.routes(),
                        correlations
                                .matrix(progress)
                                .map(demand::withCorrelation)
                                .orElse(demand),
                        Horizon.valueOf(network.getHorizon().name()),
                        Units.valueOf(network.getUnits().name()),
                        Shortages.valueOf(network.getShortages().name()),
                        network.getFillRate(),
                        routes.terms())
                .withTransitRoutes(routes.transitRoutes())
                .withPurchasing(purchases.purchasing());
        new OptimumValidator(reporter, network, solvable).validate();
        return Optional.of(solvable);
    }

    private static Warehouse warehouse(InvWarehouse warehouse, List<Double> arrivals) {
        return new Warehouse(
                        warehouse.getName(),
                        warehouse.getOrderingCost(),
                        warehouse.getHoldingCost(),
                        warehouse.getShortageCost(),
                        warehouse.getStock(),
                        warehouse.getCapacity(),
                        location(warehouse),
                        0,
                        arrivals,
                        warehouse.getFillRate())
                .withSource(Optional.ofNullable(warehouse.getSource()).map(InvWarehouse::getName));
    }

    private void checkNames(List<? extends EObject> objects, EAttribute feature, String what) {
        Set<String> taken = new HashSet<>();
        for (EObject object : objects) {
            String name = Objects.toString(object.eGet(feature), "");
            if (name.isBlank()) {
                reporter.report(Code.EMPTY_NAME, Subject.of(object, feature), Phrases.unnamed(what));
            } else if (!taken.add(name)) {
                reporter.report(Code.DUPLICATE_NAME, Subject.of(object, feature), Phrases.redeclared(what, name, ""));
            }
        }
    }
}
