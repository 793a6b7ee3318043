package lateral.run.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.core.Network;
import lateral.core.Supplier;
import lateral.core.TransitRoute;
import lateral.core.Warehouse;
import lateral.core.series.Series;
import lateral.forecast.ComingPeriods;
import lateral.forecast.Forecast;
import lateral.run.PlanningProblem;
import lateral.solver.levels.Service;

/**
 * Something to order or send today.
 *
 * @param from the warehouse that sends it; for a purchase its supplier, if it has one
 * @param value its ordering cost or its route's, times its quantity, without a set-up cost or a charge
 * @param due the period in which it most likely arrives: its label, or else its number, where 1 is the period to plan
 * @param cases the quantity over its multiple or pack, if it has one
 * @param topUp the part of the quantity that is bought only so that its order reaches the least value, if any is
 */
public record OrderLine(
        Kind kind,
        Optional<String> from,
        String to,
        double quantity,
        double value,
        String due,
        OptionalDouble cases,
        OptionalDouble topUp) {
    /** Less than this share of a level is rounding error, and no order. */
    private static final double ROUNDING = 1e-9;

    public enum Kind {
        /** From outside. */
        PURCHASE,
        /** The order of a warehouse that has a source. */
        DELIVERY,
        /** On a route with a transit time. */
        TRANSFER;

        /** Its name in JSON and CSV. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public OrderLine(
            Kind kind,
            Optional<String> from,
            String to,
            double quantity,
            double value,
            String due,
            OptionalDouble cases) {
        this(kind, from, to, quantity, value, due, cases, OptionalDouble.empty());
    }

    /** @param services how each warehouse of the problem fares */
    public static List<OrderLine> of(PlanningProblem problem, List<Service> services, IntToDoubleFunction topUps) {
        Map<Integer, String> labels = new HashMap<>();
        List<OrderLine> lines = new ArrayList<>();
        for (int i = 0; i < services.size(); i++) {
            Warehouse warehouse = problem.network().warehouse(i);
            double quantity = services.get(i).order();

            if (quantity > ROUNDING * Math.abs(services.get(i).level())) {
                String due = labels.computeIfAbsent(usualLeadTime(warehouse), ahead -> label(problem, ahead));
                lines.add(new OrderLine(
                        warehouse.source().isPresent() ? Kind.DELIVERY : Kind.PURCHASE,
                        warehouse
                                .source()
                                .or(() -> problem.network()
                                        .purchasing()
                                        .supplier()
                                        .map(Supplier::name)),
                        warehouse.name(),
                        quantity,
                        warehouse.orderingCost() * quantity,
                        due,
                        cases(warehouse.terms().multiple(), quantity),
                        DoubleStream.of(topUps.applyAsDouble(i))
                                .filter(added -> added > ROUNDING * quantity)
                                .findAny()));
            }
        }
        return lines;
    }

    public static OrderLine transfer(PlanningProblem problem, TransitRoute route, double quantity) {
        Network network = problem.network();
        return new OrderLine(
                Kind.TRANSFER,
                Optional.of(network.warehouse(route.from()).name()),
                network.warehouse(route.to()).name(),
                quantity,
                route.cost() * quantity,
                label(problem, route.time()),
                cases(network.transferTerms().pack(), quantity));
    }

    /** With its likeliest delay. */
    public static int usualLeadTime(Warehouse warehouse) {
        List<Double> delays = warehouse.terms().delays();
        return warehouse.leadTime() + delays.indexOf(Collections.max(delays));
    }

    private static OptionalDouble cases(double multiple, double quantity) {
        // Not to whole cases, since an order that is fixed by hand need not fill them.
        return multiple > 0 ? OptionalDouble.of(Math.rint(quantity / multiple * 1e6) / 1e6) : OptionalDouble.empty();
    }

    /** Of the period that is so much later than the one to plan. */
    public static String label(PlanningProblem problem, int ahead) {
        return problem.paths()
                .flatMap(coming -> coming.periods().stream().skip(ahead).findFirst())
                .map(Forecast::period)
                .or(() -> problem.model()
                        .sales()
                        .map(Series::periods)
                        .filter(past -> past.length().isPresent())
                        .map(ComingPeriods::new)
                        .flatMap(coming -> coming.numbers()
                                .skip(ahead)
                                .mapToObj(coming::label)
                                .findFirst()))
                .orElse(Integer.toString(ahead + 1));
    }
}
