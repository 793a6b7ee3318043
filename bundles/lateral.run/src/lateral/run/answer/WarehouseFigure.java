package lateral.run.answer;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;

/**
 * The numbers that a result has for every warehouse. Each is declared here once, with its name in JSON and CSV and the
 * way to its value. Quantities are means per period, except in a redistribution, where they are the observed ones.
 */
public enum WarehouseFigure {
    /** In a redistribution, the observed stock. */
    LEVEL("level", (service, demandSd) -> service.level()),
    ORDER("order", (service, demandSd) -> service.order()),
    FILL_RATE("fillRate", (service, demandSd) -> service.fillRate()),
    STOCKOUT_PROBABILITY("stockoutProbability", (service, demandSd) -> service.stockoutProbability()),
    DEMAND("demand", (service, demandSd) -> service.meanDemand()),
    DEMAND_SD("demandSd", (service, demandSd) -> demandSd),
    SENT("sent", (service, demandSd) -> service.sent()),
    RECEIVED("received", (service, demandSd) -> service.received()),
    /** What remains after redistribution. */
    LEFTOVER("leftover", (service, demandSd) -> service.leftover()),
    /** The demand that is not met in its own period. */
    SHORTFALL("shortfall", (service, demandSd) -> service.shortfall()),
    /** Its share of the total. Transshipment is charged to the sender. */
    COST("cost", (service, demandSd) -> service.cost().total()),
    /** What it keeps from shipping, beyond its own demand. */
    HOLD_BACK("holdBack", (service, demandSd) -> service.holdBack().orElse(Double.NaN)),
    LEAD_TIME("leadTime", Warehouse::leadTime),
    STOCK("stock", Warehouse::stock),
    ON_ORDER("onOrder", Warehouse::onOrder),
    REORDER_POINT(
            "reorderPoint",
            (service, demandSd) -> service.rule().map(ReorderRule::reorderPoint).orElse(Double.NaN)),
    MAXIMUM(
            "maximum",
            (service, demandSd) -> service.rule().map(ReorderRule::maximum).orElse(Double.NaN)),
    LARGEST_ORDER(
            "largestOrder",
            (service, demandSd) -> service.rule()
                    .map(rule -> rule.largestOrder().orElse(Double.NaN))
                    .orElse(Double.NaN)),
    /** The longest time between two order days. Only a model with order terms has it. */
    REVIEW(
            "review",
            (network, index, service, demandSd) ->
                    network.hasOrderTerms() ? network.warehouse(index).terms().longestGap() : Double.NaN);

    private final String key;
    private final FigureRule rule;

    private interface FigureRule {
        double valueOf(Network network, int index, Service service, double demandSd);
    }

    WarehouseFigure(String key, FigureRule rule) {
        this.key = key;
        this.rule = rule;
    }

    WarehouseFigure(String key, ToDoubleBiFunction<Service, Double> ofService) {
        this.key = key;
        rule = (network, index, service, demandSd) -> ofService.applyAsDouble(service, demandSd);
    }

    /** For what the model states, which is only worth repeating where orders can be in transit. */
    WarehouseFigure(String key, ToDoubleFunction<Warehouse> stated) {
        this.key = key;
        rule = (network, index, service, demandSd) ->
                network.linksPeriods() || network.warehouse(index).onOrder() > 0
                        ? stated.applyAsDouble(network.warehouse(index))
                        : Double.NaN;
    }

    static FigureValues all(Network network, int index, Service service, double demandSd) {
        return new FigureValues(figure -> figure.rule.valueOf(network, index, service, demandSd));
    }

    /** Whether any of these warehouses has it. */
    public boolean appliesTo(List<WarehouseResult> warehouses) {
        return warehouses.stream().anyMatch(warehouse -> !Double.isNaN(of(warehouse)));
    }

    /** NaN if it does not apply, or the result was stored before this figure existed. */
    public double of(WarehouseResult warehouse) {
        return warehouse.figures().get(this);
    }

    /** Such a figure is left out where nothing is known of the demand. */
    public boolean measuresService() {
        return this == FILL_RATE || this == STOCKOUT_PROBABILITY;
    }

    public String key() {
        return key;
    }

    /**
     * Whether the first release had it. A figure that is declared after those may be missing from a stored result, and
     * its CSV column comes last, so that no script finds a column moved.
     */
    public boolean isOriginal() {
        return compareTo(COST) <= 0;
    }
}
