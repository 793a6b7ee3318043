package lateral.report.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Diagnostic;
import lateral.run.Flow;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.Site;
import lateral.run.Task;

/** The tables of a report. */
final class Tables {
    private static final int BUSIEST_ROUTES = 10;

    private Tables() {}

    static Table costs(Result result) {
        Map<String, Cost> alternatives = Wording.alternatives(result);
        int decimals = Numbers.costDecimals(
                alternatives.values().stream().mapToDouble(Cost::total).toArray());
        List<String> parts = List.copyOf(
                Wording.parts(result.cost().orElseThrow(), result.command()).keySet());
        TableBuilder<String> table = new TableBuilder<>("Cost split", parts).text("Cost", part -> part);
        alternatives.forEach((heading, cost) -> table.amount(
                heading, part -> Wording.parts(cost, result.command()).getOrDefault(part, 0.0), decimals));
        return table.withTotal().build();
    }

    static Table warehouses(Result result) {
        List<Site> sites = result.warehouses();
        TableBuilder<Site> table = sites("Warehouses", sites)
                .quantity("Level", Site::level)
                .quantity(result.command() == Task.SIMULATE ? "Mean order" : "Order", Site::order);
        if (sites.stream().anyMatch(site -> site.levelWithoutTransshipment().isPresent())) {
            table.quantity(
                    "Level alone", site -> site.levelWithoutTransshipment().orElse(Double.NaN));
        }
        return table.quantity("Mean demand", Site::demand)
                .share("Fill rate", Site::fillRate)
                .overall(new Cell.Share(Summary.fillRate(sites)))
                .share("Stock-out risk", Site::stockoutProbability)
                .quantity("Sends", Site::sent)
                .quantity("Receives", Site::received)
                .cost("Cost", Site::cost)
                .build();
    }

    /** Where a policy departs from the optimum, the costliest warehouse first. */
    static Table extraCosts(Result result, Details.Comparison comparison) {
        ToDoubleFunction<Site> best =
                site -> site.optimum().map(Site.Optimum::level).orElse(Double.NaN);
        ToDoubleFunction<Site> extra =
                site -> site.cost() - site.optimum().map(Site.Optimum::cost).orElse(Double.NaN);
        List<Site> sorted = result.warehouses().stream()
                .sorted(Comparator.comparingDouble(extra).reversed())
                .toList();
        return sites("Where the extra cost arises", sorted)
                .quantity("Level", Site::level)
                .quantity(Wording.best(comparison), best)
                .quantity("Change needed", site -> best.applyAsDouble(site) - site.level())
                .cost("Extra cost", extra)
                .build();
    }

    static Table balances(Result result) {
        List<Site> all = result.warehouses();
        int decimals = Numbers.quantityDecimals(all.stream()
                .flatMapToDouble(site -> DoubleStream.of(site.level(), site.demand()))
                .toArray());
        return sites("Warehouses", all)
                .amount("Stock", Site::level, decimals)
                .amount("Demand", Site::demand, decimals)
                .amount("Surplus", site -> positive(site.surplus()), decimals)
                .amount("Short", site -> positive(-site.surplus()), decimals)
                .amount("Sends", site -> positive(site.sent()), decimals)
                .amount("Receives", site -> positive(site.received()), decimals)
                .amount("Left over", site -> positive(site.leftover()), decimals)
                .amount("Still short", site -> positive(site.shortfall()), decimals)
                .build();
    }

    static Table flows(Result result) {
        boolean observed = result.command() == Task.REDISTRIBUTE;
        Map<String, Site> sites = result.warehouses().stream().collect(Collectors.toMap(Site::name, site -> site));
        TableBuilder<Flow> table = new TableBuilder<>(observed ? "Shipments" : "Busiest routes", result.flows())
                .about(flow -> Objects.requireNonNull(sites.get(flow.from())))
                .text("From", Flow::from)
                .text("To", Flow::to)
                .quantity(observed ? "Quantity" : "Mean quantity", Flow::quantity)
                .cost("Unit cost", Flow::unitCost)
                .overall(Cell.BLANK)
                .cost(observed ? "Cost" : "Mean cost", Flow::cost);
        return (observed ? table.withTotal() : table.brief(BUSIEST_ROUTES)).build();
    }

    static Table sweep(Result result, List<Details.SweepPoint> points) {
        ToDoubleFunction<Details.SweepPoint> alone =
                point -> point.withoutTransshipment().map(Cost::total).orElse(Double.NaN);
        return swept("Cost at each value", result, points)
                .cost("Expected cost", point -> point.cost().total())
                .cost(Wording.WITHOUT_TRANSSHIPMENT, alone)
                .share("Saving", point -> 1 - point.cost().total() / alone.applyAsDouble(point))
                .quantity("Total level", Details.SweepPoint::totalLevel)
                .quantity("Shipped", Details.SweepPoint::shipped)
                .share("Fill rate", Details.SweepPoint::fillRate)
                .text("Status", point -> RecordWriter.nameOf(point.status()))
                .build();
    }

    /** A column for each warehouse, so only for a few. */
    static Table sweptLevels(Result result, List<Details.SweepPoint> points) {
        TableBuilder<Details.SweepPoint> table = swept("Levels at each value", result, points);
        IntStream.range(0, result.warehouses().size())
                .forEach(k -> table.quantity(
                        result.warehouses().get(k).name(),
                        point -> point.levels().get(k)));
        return table.build();
    }

    /** A row for each warehouse, with its level at both ends of a sweep. */
    static Table sweptEnds(Result result, Details.SweepPoint first, Details.SweepPoint last) {
        String at = "At " + Wording.sweptParameter(result) + " = ";
        return new TableBuilder<>(
                        "Levels at both ends",
                        IntStream.range(0, result.warehouses().size()).boxed().toList())
                .about(k -> result.warehouses().get(k))
                .text("Warehouse", k -> result.warehouses().get(k).name())
                .quantity(at + Numbers.exact(first.value()), k -> first.levels().get(k))
                .quantity(at + Numbers.exact(last.value()), k -> last.levels().get(k))
                .quantity("Change", k -> last.levels().get(k) - first.levels().get(k))
                .withTotal()
                .build();
    }

    static Table trace(List<Details.Period> trace) {
        return new TableBuilder<>("Periods", trace)
                .text("Period", Details.Period::label)
                .quantity("Ordered", Details.Period::ordered)
                .quantity("Demand", Details.Period::demand)
                .quantity("Shipped", Details.Period::shipped)
                .quantity("Left over", Details.Period::leftover)
                .quantity("Unmet", Details.Period::shortfall)
                .cost("Cost", Details.Period::total)
                .brief(0)
                .build();
    }

    static Table diagnostics(List<Diagnostic> diagnostics) {
        return new TableBuilder<>("Diagnostics", diagnostics)
                .at(Diagnostic::position)
                .text("Severity", found -> found.severity().label())
                .text("Place", found -> found.file().getFileName() + (found.line() > 0 ? ":" + found.line() : ""))
                .text("Message", Diagnostic::message)
                .text("Code", Diagnostic::code)
                .build();
    }

    /** Files go by their names alone, since a report travels to people who have other folders. */
    static Table run(Result result) {
        Request request = result.request();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Command", result.command().command());
        facts.put(
                "Files",
                result.inputs().stream()
                        .map(input -> String.valueOf(input.file().getFileName()))
                        .collect(Collectors.joining(", ")));
        request.overrides().forEach((name, value) -> facts.put("Parameter " + name, Numbers.exact(value)));
        facts.put("Horizon", RecordWriter.nameOf(result.horizon()));
        facts.put("Method", result.method());
        facts.put("Status", RecordWriter.nameOf(result.status()));
        result.lowerBound().ifPresent(bound -> facts.put("Lower bound", Numbers.cost(bound)));
        facts.put("Seed", Long.toString(request.seed()));
        request.tolerance().ifPresent(tolerance -> facts.put("Tolerance", Numbers.exact(tolerance)));
        request.timeLimit().ifPresent(seconds -> facts.put("Time limit", Numbers.exact(seconds) + " s"));
        facts.values().removeIf(String::isEmpty);
        return new TableBuilder<>("Run", List.copyOf(facts.entrySet()))
                .text("Item", Map.Entry::getKey)
                .text("Value", Map.Entry::getValue)
                .build();
    }

    private static TableBuilder<Site> sites(String title, List<Site> sites) {
        return new TableBuilder<>(title, sites)
                .about(site -> site)
                .text("Warehouse", Site::name)
                .withTotal();
    }

    private static TableBuilder<Details.SweepPoint> swept(
            String title, Result result, List<Details.SweepPoint> points) {
        int decimals = Numbers.exactDecimals(
                points.stream().mapToDouble(Details.SweepPoint::value).toArray());
        return new TableBuilder<>(title, points)
                .amount(Wording.sweptParameter(result), Details.SweepPoint::value, decimals);
    }

    private static double positive(double quantity) {
        return quantity > 0 ? quantity : Double.NaN;
    }
}
