package lateral.run.answer;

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
    /** What is still missing after redistribution. */
    SHORTFALL("shortfall", (service, demandSd) -> service.shortfall()),
    /** Its share of the total. Transshipment is charged to the sender. */
    COST("cost", (service, demandSd) -> service.cost().total());

    private final String key;
    private final FigureRule rule;

    private interface FigureRule {
        double valueOf(Service service, double demandSd);
    }

    WarehouseFigure(String key, FigureRule rule) {
        this.key = key;
        this.rule = rule;
    }

    static FigureValues all(Service service, double demandSd) {
        return new FigureValues(figure -> figure.rule.valueOf(service, demandSd));
    }

    /** NaN if the result was stored before this figure existed. */
    public double of(WarehouseResult warehouse) {
        return warehouse.figures().get(this);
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
