package lateral.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.report.document.Cell;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.Site;
import lateral.run.Status;
import lateral.run.Task;

/** What was asked, and the figures that answer it. */
final class Summary {
    private Summary() {}

    static String subtitle(Result result) {
        Request request = result.request();
        String levels = request.policy().map(name -> "policy " + name).orElse("optimised levels");
        String question =
                switch (result.command()) {
                    case CHECK -> "Check of the model";
                    case OPTIMIZE ->
                        result.holdout().isPresent() ? "Stock levels, tried on later periods" : "Stock levels";
                    case REDISTRIBUTE ->
                        "Redistribution"
                                + request.observation()
                                        .map(name -> " for " + name)
                                        .orElse("");
                    case EVALUATE ->
                        "Evaluation"
                                + request.policy()
                                        .map(name -> " of policy " + name)
                                        .orElse("");
                    case ALLOCATE -> "Allocation of a supply";
                    case SIMULATE -> "Simulation of " + levels;
                    case SWEEP -> "Sweep over " + Wording.sweptParameter(result);
                    case EXPORT -> "Export of the extensive form";
                };
        Stream<String> size = result.warehouses().isEmpty()
                ? Stream.empty()
                : Stream.of(Numbers.count(result.warehouses().size(), "warehouse"));
        Stream<String> overrides = request.overrides().entrySet().stream()
                .map(set -> set.getKey() + " = " + Numbers.exact(set.getValue()));
        return Stream.concat(Stream.of(question), Stream.concat(size, overrides))
                .collect(Collectors.joining(", "));
    }

    static Headlines headlines(Result result, Cost cost) {
        List<Figure> figures = new ArrayList<>(List.of(costFigure(result, cost)));
        result.comparison().ifPresent(comparison -> figures.add(extraCost(comparison)));
        result.withoutTransshipment().ifPresent(alone -> figures.add(saving(cost, alone)));
        List<Site> sites = result.warehouses();
        if (result.command() == Task.REDISTRIBUTE) {
            figures.add(new Figure(
                    "To ship",
                    Cell.quantity(sum(sites, Site::sent)),
                    "in " + Numbers.count(result.flows().size(), "shipment")));
            figures.add(new Figure(
                    "Still short",
                    Cell.quantity(sum(sites, Site::shortfall)),
                    "with " + Numbers.quantity(sum(sites, Site::leftover)) + " left over"));
        } else {
            figures.add(result.allocation()
                    .map(allocation -> marginalValue(allocation, result.status()))
                    .orElseGet(() -> new Figure(
                            "Total level",
                            Cell.quantity(sum(sites, Site::level)),
                            "for a mean demand of " + Numbers.quantity(sum(sites, Site::demand)))));
            figures.add(new Figure("Fill rate", new Cell.Share(fillRate(sites)), "of all demand is met"));
        }
        return new Headlines(figures);
    }

    static Headlines headlines(Result result, List<Details.SweepPoint> points) {
        Comparator<Details.SweepPoint> byCost =
                Comparator.comparingDouble(point -> point.cost().total());
        BiFunction<String, Details.SweepPoint, Figure> figure = (label, point) -> new Figure(
                label,
                Cell.cost(point.cost().total()),
                "at " + Wording.sweptParameter(result) + " = " + Numbers.exact(point.value()));
        String range = "from " + Numbers.exact(points.get(0).value()) + " to "
                + Numbers.exact(points.get(points.size() - 1).value());
        return new Headlines(List.of(
                figure.apply("Lowest cost", Collections.min(points, byCost)),
                figure.apply("Highest cost", Collections.max(points, byCost)),
                new Figure("Values tried", Cell.quantity(points.size()), range)));
    }

    static Headlines headlines(Details.Export export) {
        return new Headlines(List.of(
                new Figure(
                        "Scenarios", Cell.quantity(export.scenarios()), export.sampled() ? "sampled" : "all there are"),
                new Figure("Rows", Cell.quantity(export.rows()), "constraints"),
                new Figure("Columns", Cell.quantity(export.columns()), "variables")));
    }

    static double fillRate(List<Site> sites) {
        double demand = sum(sites, Site::demand);
        return demand > 0 ? Math.max(0, 1 - sum(sites, Site::shortfall) / demand) : 1;
    }

    private static Figure costFigure(Result result, Cost cost) {
        Cell total = Cell.cost(cost.total());
        if (result.command() == Task.REDISTRIBUTE) {
            return new Figure("Cost", total, "after shipping");
        }
        if (result.holdout().isPresent()) {
            return new Figure(
                    "Mean cost", total, plusOrMinus(cost.halfWidth().orElse(0), " ") + "per period, on the later ones");
        }
        String label = result.simulation().isPresent() ? "Mean cost" : "Expected cost";
        String period =
                result.horizon() == Horizon.REPEATING && result.simulation().isEmpty()
                        ? "per period in the long run"
                        : "per period";
        return new Figure(label, total, plusOrMinus(cost.halfWidth().orElse(0), " ") + period);
    }

    private static Figure saving(Cost cost, Cost alone) {
        double saving = alone.total() - cost.total();
        Cell amount = new Cell.Amount(Math.abs(saving), Numbers.costDecimals(alone.total()));
        boolean loss = saving < -1e-6 * alone.total();
        String share = alone.total() > 0 ? Numbers.percent(Math.abs(saving) / alone.total()) + " of " : "against ";
        return new Figure(
                loss ? "Loss" : "Saving", amount, share + Numbers.cost(alone.total()) + " without transshipment");
    }

    private static Figure extraCost(Details.Comparison comparison) {
        double best = comparison.optimum().total();
        String share = best > 0 ? Numbers.percent(comparison.extraCost() / best) + " " : "";
        return new Figure(
                "Extra cost",
                new Cell.Amount(comparison.extraCost(), Numbers.costDecimals(best)),
                plusOrMinus(comparison.halfWidth(), ", ") + share + "above the "
                        + Wording.best(comparison).toLowerCase(Locale.ROOT) + ", " + Numbers.cost(best));
    }

    private static Figure marginalValue(Details.Allocation allocation, Status status) {
        Cell supply = Cell.quantity(allocation.supply());
        if (allocation.marginalValue().isEmpty()) {
            return new Figure(
                    "Supply", supply, status == Status.STOPPED ? "all of it placed" : "with no room for one more unit");
        }
        double value = allocation.marginalValue().getAsDouble();
        return new Figure(
                "Supply",
                supply,
                "one more unit would " + (value < 0 ? "cost " : "save ") + Numbers.cost(Math.abs(value)));
    }

    private static String plusOrMinus(double halfWidth, String separator) {
        return halfWidth > 0 ? "± " + Numbers.cost(halfWidth) + separator : "";
    }

    private static double sum(List<Site> sites, ToDoubleFunction<Site> figure) {
        return sites.stream().mapToDouble(figure).sum();
    }
}
