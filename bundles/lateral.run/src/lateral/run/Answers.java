package lateral.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.UnsolvableException;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;

/** Turns the solvers' records, which know warehouses by number, into a result's, which know them by name. */
final class Answers {

    private Answers() {}

    static Settings settings(Request request) {
        return new Settings(
                request.seed(),
                request.tolerance(),
                request.threads().orElse(Settings.defaults().threads()));
    }

    static Status status(Plan plan) {
        return switch (plan.status()) {
            case EXACT -> Status.OPTIMAL;
            case ESTIMATED -> Status.ESTIMATED;
            case BOUNDED -> Status.BOUNDED;
            case STOPPED -> Status.STOPPED;
        };
    }

    /** Given levels are never called optimal, however exact their cost is. */
    static Status status(Evaluation evaluation) {
        return switch (evaluation.status()) {
            case EXACT, BOUNDED -> Status.EXACT;
            case ESTIMATED -> Status.ESTIMATED;
            case STOPPED -> Status.STOPPED;
        };
    }

    /** The first of these that promises less than another: stopped, estimated, bounded, exact, optimal. */
    static Status weakest(Status... statuses) {
        return Stream.of(Status.STOPPED, Status.ESTIMATED, Status.BOUNDED, Status.EXACT)
                .filter(List.of(statuses)::contains)
                .findFirst()
                .orElse(Status.OPTIMAL);
    }

    static String method(Evaluation evaluation) {
        return switch (evaluation.method()) {
            case CRITICAL_FRACTILE -> "critical fractile";
            case TWO_WAREHOUSES -> "two-warehouse formula";
            case LISTED_SCENARIOS -> "decomposition over all scenarios";
            case SAMPLED_SCENARIOS -> "decomposition over sampled scenarios";
        };
    }

    static Cost cost(Evaluation evaluation) {
        return cost(evaluation.cost(), evaluation.halfWidth());
    }

    static Cost cost(CostSplit split, double halfWidth) {
        if (!Double.isFinite(split.total())) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    "The cost is too large to compute. Give costs and quantities in larger units.");
        }
        return new Cost(
                split.total(),
                split.ordering(),
                split.holding(),
                split.shortage(),
                split.transshipment(),
                finite(halfWidth));
    }

    static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static List<Flow> flows(Network network, List<Shipment> shipments) {
        return shipments.stream()
                .sorted(Comparator.comparingDouble(Shipment::quantity).reversed())
                .map(shipment -> new Flow(
                        network.warehouse(shipment.from()).name(),
                        network.warehouse(shipment.to()).name(),
                        shipment.quantity(),
                        network.routes().cost(shipment.from(), shipment.to())))
                .toList();
    }

    /**
     * @param alone the best levels without transshipment
     * @param optimum the optimal levels, where these are not
     */
    static List<Site> sites(
            Model model, List<Service> services, Optional<Evaluation> alone, Optional<Evaluation> optimum) {
        Network network = model.network();
        return IntStream.range(0, network.size())
                .mapToObj(k -> {
                    Service service = services.get(k);
                    return new Site(
                            network.warehouse(k).name(),
                            service.level(),
                            service.order(),
                            service.fillRate(),
                            service.stockoutProbability(),
                            service.meanDemand(),
                            network.demand().distribution(k).standardDeviation(),
                            service.sent(),
                            service.received(),
                            service.leftover(),
                            service.shortfall(),
                            service.cost().total(),
                            finite(alone.map(
                                            levels -> levels.warehouses().get(k).level())
                                    .orElse(Double.NaN)),
                            optimum.map(levels -> levels.warehouses().get(k))
                                    .map(best -> new Site.Optimum(
                                            best.level(), best.cost().total())),
                            network.warehouse(k).location(),
                            model.source(k));
                })
                .toList();
    }
}
