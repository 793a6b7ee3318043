package lateral.report.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Supplier;
import lateral.core.series.Adjustment;
import lateral.core.series.Adjustment.Kind;
import lateral.report.page.ExceptionList;
import lateral.report.page.ExceptionList.Concern;
import lateral.report.page.ReviewedPlan.ReviewedSite;
import lateral.run.answer.OrderLine;
import lateral.run.review.OrderScope;

/** One product at one warehouse: what the run found, and what the planner has set by hand. */
public final class WorksheetLine {

    /** @param means by the periods from the one to plan */
    private record ByHand(OptionalDouble order, Map<Integer, Double> means) {
        static final ByHand NOTHING = new ByHand(OptionalDouble.empty(), Map.of());
    }

    /** Empty in a model without products. */
    public final String product;

    /** Empty, like the warehouse, in a line that only has an exception of the whole product. */
    final Optional<ReviewedSite> site;

    final List<Concern> concerns = new ArrayList<>(0);

    /** The run's purchase or delivery for this warehouse, and the transfers to it. */
    final List<OrderLine> planned = new ArrayList<>(0);

    /** The terms that its order breaks, each as a sentence. */
    final List<String> breaches = new ArrayList<>(0);

    /** Whether its demand comes from a forecast. */
    boolean isForecast;

    private ByHand inRun = ByHand.NOTHING;
    private ByHand now = ByHand.NOTHING;

    /** What Find looks through, once it has asked. */
    private String words = "";

    WorksheetLine(String product, Optional<ReviewedSite> site) {
        this.product = product;
        this.site = site;
    }

    /** Takes what the adjustments of its product say about it, or without any table what the run has seen. */
    void follow(Optional<List<Adjustment>> table) {
        inRun = site.isPresent() ? byHand(site.get().review().adjustments()) : ByHand.NOTHING;
        now = table.isPresent() ? byHand(table.get()) : inRun;
        words = "";
    }

    private ByHand byHand(List<Adjustment> rows) {
        if (rows.isEmpty() || !canChange(Kind.ORDER)) {
            return ByHand.NOTHING;
        }
        OptionalDouble order = OptionalDouble.empty();
        Map<Integer, Double> means = new HashMap<>();
        for (Adjustment row : rows) {
            for (int step = 0; step < periods(); step++) {
                boolean holds = row.covers(period(step), warehouse());
                if (holds && row.kind() == Kind.ORDER && step == 0) {
                    order = OptionalDouble.of(row.value());
                } else if (holds
                        && row.kind() == Kind.FORECAST
                        && isForecast
                        && row.warehouse().isPresent()) {
                    means.put(step, row.value());
                }
            }
        }
        return new ByHand(order, means);
    }

    public String warehouse() {
        return site.map(found -> found.stock().name()).orElse("");
    }

    /** Or the depot that supplies it. */
    String supplier() {
        return site.flatMap(found -> found.plan()
                        .suppliedBy()
                        .or(() -> found.review().supplier().map(Supplier::name)))
                .orElse("");
    }

    boolean buys() {
        return site.filter(found -> found.plan().suppliedBy().isEmpty()).isPresent();
    }

    Optional<OrderScope> scope() {
        return site.flatMap(found -> found.stock().scope());
    }

    /** Only what rests on a forecast can be adjusted. A depot's order rests on those of its stores. */
    boolean canChange(Kind kind) {
        return scope().filter(scope -> isForecast || kind == Kind.ORDER && !Double.isNaN(scope.spare()))
                        .isPresent()
                && periods() > 0;
    }

    /** How many periods its order must last, as far as they were forecast. */
    int periods() {
        ReviewedSite found = site.orElseThrow();
        return Math.min(
                found.stock().why().periods(),
                Math.min(
                        found.stock().forecast().size(),
                        found.review().comingPeriods().numbers().size()));
    }

    long period(int step) {
        return site.orElseThrow().review().comingPeriods().numbers().get(step);
    }

    String label(int step) {
        return site.orElseThrow().review().comingPeriods().labels().get(step);
    }

    OptionalDouble fixedInRun() {
        return inRun.order;
    }

    boolean isByHand(Kind kind) {
        return kind == Kind.ORDER ? now.order.isPresent() : !now.means.isEmpty();
    }

    /** Whether an order has been set by hand since the run, or the forecast has changed. */
    boolean isNew(Kind kind) {
        return kind == Kind.ORDER
                ? now.order.isPresent() && !now.order.equals(inRun.order)
                : !now.means.equals(inRun.means);
    }

    /** Whether only a run can tell its order: the forecast has changed, or the order is no longer fixed. */
    boolean needsRun() {
        return now.order.isEmpty() && (isNew(Kind.FORECAST) || fixedInRun().isPresent());
    }

    double plannedOrder() {
        return planned(OrderLine::quantity);
    }

    private double planned(ToDoubleFunction<OrderLine> figure) {
        for (OrderLine line : planned) {
            if (line.kind() != OrderLine.Kind.TRANSFER) {
                return figure.applyAsDouble(line);
            }
        }
        return site.isPresent() ? 0 : Double.NaN;
    }

    double order() {
        return isNew(Kind.ORDER) ? now.order.getAsDouble() : plannedOrder();
    }

    double value() {
        return isNew(Kind.ORDER) ? order() * scope().orElseThrow().price() : planned(OrderLine::value);
    }

    /** An estimate of what the changed order adds to the cost of all coming periods; NaN if the result does not tell. */
    double extraCost() {
        return isNew(Kind.ORDER) && !isNew(Kind.FORECAST) && fixedInRun().isEmpty()
                ? scope().orElseThrow().extraCost(plannedOrder(), order())
                : Double.NaN;
    }

    double plannedMean(int step) {
        return site.orElseThrow().stock().forecast().mean().get(step);
    }

    double mean(int step) {
        return now.means.getOrDefault(step, plannedMean(step));
    }

    /** The mean demand of a period, among those that its order must last. */
    double forecast() {
        if (site.isEmpty()) {
            return Double.NaN;
        }
        int periods = Math.max(1, periods());
        double sum = 0;
        for (int step = 0; step < periods; step++) {
            sum += mean(step);
        }
        return sum / periods;
    }

    /** Its order as it is shown, if it has one, and the run's transfers to it. */
    Stream<OrderLine> orders() {
        if (!isNew(Kind.ORDER)) {
            return planned.stream();
        }
        OrderScope scope = scope().orElseThrow();
        OrderLine own = new OrderLine(
                buys() ? OrderLine.Kind.PURCHASE : OrderLine.Kind.DELIVERY,
                Optional.of(supplier()).filter(name -> !name.isEmpty()),
                warehouse(),
                order(),
                order() * scope.price(),
                scope.due(),
                OptionalDouble.empty());
        return Stream.concat(
                Stream.of(own).filter(line -> line.quantity() > 0),
                planned.stream().filter(line -> line.kind() == OrderLine.Kind.TRANSFER));
    }

    /** What the planner has changed is among the exceptions too. */
    boolean needsLook() {
        return !concerns.isEmpty() || !now.equals(ByHand.NOTHING) || needsRun();
    }

    /** In a word or two each. */
    String exceptions() {
        if (!needsLook()) {
            return "";
        }
        return Stream.of(
                        Stream.of("Breaks a term").filter(any -> !breaches.isEmpty()),
                        Stream.of("Run again").filter(any -> needsRun()),
                        concerns.stream()
                                .map(concern -> ExceptionList.label(concern.kind()))
                                .distinct(),
                        Stream.of("By hand").filter(any -> !now.equals(ByHand.NOTHING)))
                .flatMap(words -> words)
                .collect(Collectors.joining(", "));
    }

    /** @param word in lower case */
    boolean mentions(String word) {
        if (words.isEmpty()) {
            words = String.join("\n", product, warehouse(), supplier(), exceptions())
                    .toLowerCase(Locale.ROOT);
        }
        return words.contains(word);
    }

    /** NaN if nothing is, or it cannot be told. */
    double atStake() {
        return concerns.isEmpty()
                ? Double.NaN
                : concerns.stream().mapToDouble(Concern::value).sum();
    }
}
