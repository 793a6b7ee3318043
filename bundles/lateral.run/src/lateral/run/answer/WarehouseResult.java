package lateral.run.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Location;
import lateral.core.Warehouse;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Position;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;

/**
 * How one warehouse fares.
 *
 * @param levelWithoutTransshipment its best level if it had to stand alone
 * @param optimum in an evaluation, how it fares under the optimal levels
 * @param source where it is declared
 * @param suppliedBy the depot out of whose stock its orders come
 */
public record WarehouseResult(
        String name,
        FigureValues figures,
        OptionalDouble levelWithoutTransshipment,
        Optional<AtOptimum> optimum,
        Optional<Location> location,
        Position source,
        Optional<String> suppliedBy) {

    /** The warehouse's level, and its share of the cost, when all levels are optimal. */
    public record AtOptimum(double level, double cost) {}

    /** @param services how each warehouse of the problem fares under the problem's own demand */
    public static List<WarehouseResult> of(PlanningProblem problem, List<Service> services) {
        return IntStream.range(0, services.size())
                .mapToObj(k -> of(
                        problem,
                        k,
                        services.get(k),
                        problem.network().demand().distribution(k).standardDeviation()))
                .toList();
    }

    public static WarehouseResult of(PlanningProblem problem, int index, Service service, double demandSd) {
        Warehouse warehouse = problem.network().warehouse(index);
        FigureValues figures = WarehouseFigure.all(problem.network(), index, service, demandSd);
        return new WarehouseResult(
                warehouse.name(),
                service.meanDemand() > 0 || problem.hasFillRate(index)
                        ? figures
                        : new FigureValues(figure -> figure.measuresService() ? Double.NaN : figures.get(figure)),
                OptionalDouble.empty(),
                Optional.empty(),
                warehouse.location(),
                problem.source(index),
                warehouse.source());
    }

    public static double sum(List<WarehouseResult> warehouses, WarehouseFigure figure) {
        return warehouses.stream().mapToDouble(figure::of).sum();
    }

    /** For levels and orders. A depot's level counts all below it, and what it sends on was bought before. */
    public static double sumOfBuyers(List<WarehouseResult> warehouses, WarehouseFigure figure) {
        return sum(warehouses.stream().filter(site -> site.suppliedBy.isEmpty()).toList(), figure);
    }

    /** The share of all their demand that is met; NaN if there is none only because it is unknown. */
    public static double fillRate(List<WarehouseResult> warehouses) {
        double demand = sum(warehouses, WarehouseFigure.DEMAND);
        return demand == 0 && Double.isNaN(sum(warehouses, WarehouseFigure.FILL_RATE))
                ? Double.NaN
                : Service.fillRate(demand, sum(warehouses, WarehouseFigure.SHORTFALL));
    }

    public double level() {
        return WarehouseFigure.LEVEL.of(this);
    }

    public double demand() {
        return WarehouseFigure.DEMAND.of(this);
    }

    /** The periods of demand that its level must last: the lead time, and those until it can order again. */
    public double periodsCovered() {
        double leadTime = WarehouseFigure.LEAD_TIME.of(this);
        double review = WarehouseFigure.REVIEW.of(this);
        return (Double.isNaN(leadTime) ? 0 : leadTime) + (Double.isNaN(review) ? 1 : review);
    }

    /** Whether the orders of their model have terms. */
    public static boolean haveTerms(List<WarehouseResult> warehouses) {
        return WarehouseFigure.REVIEW.appliesTo(warehouses);
    }

    /** Whether their levels are the maximums of reorder points, and not plain levels or those of one day. */
    public static boolean followRules(List<WarehouseResult> warehouses) {
        return warehouses.stream().allMatch(site -> WarehouseFigure.MAXIMUM.of(site) == site.level())
                && (haveTerms(warehouses)
                        || warehouses.stream().anyMatch(site -> WarehouseFigure.REORDER_POINT.of(site) < site.level()));
    }

    /** The mean demand of those periods. */
    public double demandCovered() {
        return periodsCovered() * demand();
    }

    public static boolean anyHasLeadTime(List<WarehouseResult> warehouses) {
        return warehouses.stream().anyMatch(warehouse -> WarehouseFigure.LEAD_TIME.of(warehouse) > 0);
    }

    /** Level less demand, before anything is shipped. Below zero it is a shortage. */
    public double surplus() {
        return level() - demand();
    }

    /** NaN unless it was compared with the optimum. */
    public double optimalLevel() {
        return optimum.map(AtOptimum::level).orElse(Double.NaN);
    }

    WarehouseResult withLevelAlone(Service alone) {
        return new WarehouseResult(name, figures, Cost.ifFinite(alone.level()), optimum, location, source, suppliedBy);
    }

    WarehouseResult withOptimum(Service best) {
        return new WarehouseResult(
                name,
                figures,
                levelWithoutTransshipment,
                Optional.of(new AtOptimum(best.level(), best.cost().total())),
                location,
                source,
                suppliedBy);
    }

    WarehouseResult withRule(ReorderRule rule) {
        FigureValues joined = new FigureValues(figure -> switch (figure) {
            case REORDER_POINT -> rule.reorderPoint();
            case MAXIMUM -> rule.maximum();
            default -> figures.get(figure);
        });
        return new WarehouseResult(name, joined, levelWithoutTransshipment, optimum, location, source, suppliedBy);
    }
}
