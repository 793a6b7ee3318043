package lateral.run.review;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Purchasing;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.series.Adjustment;
import lateral.core.series.Series;
import lateral.forecast.ComingPeriods;
import lateral.forecast.Forecast;
import lateral.forecast.Forecast.DemandRange;
import lateral.run.PlanningProblem;
import lateral.run.answer.OrderLine;
import lateral.run.option.OptionValues;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;
import lateral.solver.levels.buying.Purchase;
import lateral.solver.levels.review.PlanAhead;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** Reviews a plan that has been found. Nothing is solved again. */
public final class Reviewer {
    /** The past periods that a review keeps, and those that each product of a catalogue does. */
    private static final int PAST = 28;

    private static final int PAST_OF_MANY = 14;

    /** @param rules each warehouse's min and max, if it has any */
    public record Reviewed(Review review, List<Alert> exceptions, List<Optional<ReorderRule>> rules) {}

    private final PlanningProblem problem;
    private final NextPeriods next;
    private final PeriodNames names;
    private final List<String> past;
    private final Map<Integer, Integer> columns = new HashMap<>();
    private final Map<Integer, String> dues = new HashMap<>();

    private Reviewer(NextPeriods next, OptionValues options) {
        this.next = next;
        problem = next.problem;
        names = new PeriodNames(problem.model(), options);
        List<String> all = sales().map(sales -> sales.periods().labels()).orElse(List.of());
        past = all.subList(Math.max(0, all.size() - (problem.oneOfMany() ? PAST_OF_MANY : PAST)), all.size());
        sales().ifPresent(sales -> IntStream.range(0, sales.warehouses().length)
                .forEach(column -> columns.put(sales.warehouses()[column], column)));
    }

    /** Empty if the run is stopped, or plans one period without a forecast, which leaves nothing to look ahead to. */
    public static Optional<Reviewed> of(
            PlanningProblem problem, OptionValues options, PlanSource source, Optional<Purchase> shared) {
        Network network = problem.network();
        if (network.horizon() == Horizon.SINGLE && problem.paths().isEmpty()
                || source.progress().isCancelled()) {
            return Optional.empty();
        }
        List<Service> services = source.plan().warehouses();
        if (network.linksPeriods()) {
            boolean closely = !problem.oneOfMany() && !network.hasRoutes();
            return PlanAhead.with(
                    network,
                    source,
                    NextPeriods.count(problem),
                    closely,
                    ahead -> new Reviewer(
                                    new NextPeriods(problem, services, ahead.network(), Optional.of(ahead), shared),
                                    options)
                            .review());
        }
        Network priced = source.planner().withImpliedShortageCosts();
        return Optional.of(
                new Reviewer(new NextPeriods(problem, services, priced, Optional.empty(), shared), options).review());
    }

    private Optional<Series> sales() {
        return problem.model().sales();
    }

    private List<Long> pastNumbers() {
        return sales().stream()
                .map(Series::periods)
                .flatMap(all ->
                        IntStream.range(all.size() - past.size(), all.size()).mapToObj(all::number))
                .toList();
    }

    private Reviewed review() {
        int size = problem.network().size();
        List<Optional<ReorderRule>> rules =
                IntStream.range(0, size).mapToObj(next::rule).toList();
        Reasons reasons = new Reasons(next, rules);
        List<StockReview> sites =
                IntStream.range(0, size).mapToObj(i -> site(i, reasons.of(i))).toList();
        Review.Stretch coming = names.first(next.count);
        Purchasing purchasing = problem.model().network().purchasing();
        return new Reviewed(
                new Review(
                        names.unit(),
                        new Review.Stretch(past, pastNumbers()),
                        coming,
                        sites,
                        names.firstDay(),
                        purchasing.supplier(),
                        Double.isFinite(purchasing.budget()) ? purchasing.budget() : Double.NaN,
                        adjustments(coming)),
                new Alerts(next, names).all(sites, rules),
                rules);
    }

    private List<Adjustment> adjustments(Review.Stretch coming) {
        return problem.model().forecast().stream()
                .flatMap(basis -> basis.steering().adjustments().stream())
                .filter(change -> coming.numbers().stream()
                        .anyMatch(period -> change.first() <= period && period <= change.last()))
                .toList();
    }

    private StockReview site(int i, OrderReason why) {
        Warehouse warehouse = next.warehouse(i);

        double lasts = lasts(i, next.netStock(i), warehouse::due);
        return new StockReview(
                warehouse.name(),
                warehouse.stock(),
                warehouse.onOrder(),
                next.tree.price(i) * Math.max(0, warehouse.stock()),
                lasts(i, next.netStock(i), period -> 0),
                lasts < names.known() ? Optional.of(names.label((int) lasts)) : Optional.empty(),
                why,
                columns.containsKey(i) ? sold(sales().orElseThrow().columns()[column(i)]) : NumberRow.EMPTY,
                forecast(i),
                next.projected(i),
                Optional.of(OrderScope.of(
                        next,
                        i,
                        dues.computeIfAbsent(
                                OrderLine.usualLeadTime(warehouse), ahead -> OrderLine.label(problem, ahead)))));
    }

    private int column(int i) {
        return columns.getOrDefault(i, -1);
    }

    private NumberRow sold(double[] sales) {
        return NumberRow.of(Arrays.copyOfRange(sales, sales.length - past.size(), sales.length));
    }

    /** The periods until mean demand has used up a stock and its arrivals; NaN if it never does. */
    private double lasts(int i, double stock, IntToDoubleFunction arriving) {
        double left = stock;
        for (int period = 0; period < ComingPeriods.FURTHEST; period++) {
            double demand = next.meanDemand(i, period);
            left += arriving.applyAsDouble(period);
            if (demand > 0 && left < demand * (1 - 1e-9)) {
                return period + Math.max(0, left) / demand;
            }
            left -= demand;
        }
        double recent = next.demandUntil(i, 2 * ComingPeriods.FURTHEST) - next.demandUntil(i, ComingPeriods.FURTHEST);
        return recent > 0 ? ComingPeriods.FURTHEST * (1 + left / recent) : Double.NaN;
    }

    private Band forecast(int i) {
        if (problem.paths().isPresent() && columns.containsKey(i)) {
            return Band.of(problem.paths().get().periods().stream()
                    .limit(next.count)
                    .map(period -> period.range(column(i)))
                    .toList());
        }
        Distribution law = problem.network().demand().distribution(i);
        double outside = (1 - Forecast.COVERAGE) / 2;
        return Band.of(Collections.nCopies(
                next.count, new DemandRange(law.mean(), law.quantile(outside), law.quantile(1 - outside))));
    }
}
