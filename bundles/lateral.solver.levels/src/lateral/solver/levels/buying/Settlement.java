package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.orders.GivenOrders;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/** A product's purchase, with what it takes to say how the product will fare. Nothing is optimised again. */
public final class Settlement implements Serializable {
    private static final long serialVersionUID = 1;

    // Paths of a steady demand.
    private static final int DRAWS = 4000;
    private static final int DRAWS_OF_MANY = 400;

    private final Purchase purchase;
    private final OwnPlan own;

    Settlement(Purchase purchase, OwnPlan own) {
        this.purchase = purchase;
        this.own = own;
    }

    public Purchase purchase() {
        return purchase;
    }

    /** With the deliveries and the rules of a new plan of the product. */
    public Settlement replanned(Network network, Planner planner) {
        OwnPlan anew = OwnPlan.of(planner.optimize().evaluation(), planner.withImpliedShortageCosts());
        double[] orders = purchase.orders().clone();
        Arrays.setAll(orders, i -> network.warehouse(i).source().isPresent() ? anew.orders()[i] : orders[i]);
        return new Settlement(
                new Purchase(
                        orders,
                        purchase.periods(),
                        purchase.setups(),
                        purchase.topUps(),
                        purchase.choices(),
                        purchase.cut()),
                anew);
    }

    /** The network as the purchase leaves it: today's order stands, the next follows when that is used up, and later ones on the usual cycle. */
    public Network network(Network shared) {
        Network usual = OrderCycle.usual(shared);
        return usual.withWarehouses(IntStream.range(0, usual.size())
                .mapToObj(i -> {
                    Warehouse site = usual.warehouse(i);
                    OrderTerms terms = site.terms();
                    int next = purchase.periods()[i];
                    boolean sooner = next > 0 && next != terms.nextChoice(1);
                    if (site.source().isPresent() || !sooner && purchase.orders()[i] == own.orders()[i]) {
                        return site;
                    }
                    Map<Integer, Double> fixed = new HashMap<>(terms.fixedOrders());
                    fixed.put(0, purchase.orders()[i]);
                    OrderDays days = terms.days();
                    OrderDays later = days.places().size() > 1
                            ? new OrderDays(days.cycle(), days.places(), next)
                            : OrderDays.every(days.cycle(), next);
                    return site.withTerms(terms.withFixedOrders(fixed).withDays(sooner ? later : days));
                })
                .toList());
    }

    /** For that network, with the shortage costs that its targets imply. */
    public Planner planner(Network settled, Settings settings, Progress progress) {
        return new Planner(OwnPlan.priced(settled, own.shortageCosts()), settings, progress);
    }

    /**
     * Where periods repeat, it is per period of those that today's orders cover.
     *
     * @param settled as {@link #network} gives it
     */
    public Evaluation measure(Network settled, boolean oneOfMany, Settings settings, Progress progress) {
        Network priced = OwnPlan.priced(settled, own.shortageCosts());
        double[] levels = IntStream.range(0, settled.size())
                .mapToDouble(i -> Math.min(
                        Regions.mostLevel(settled, i), settled.warehouse(i).position() + purchase.orders()[i]))
                .toArray();
        Evaluation found = settled.horizon() == Horizon.SINGLE
                ? new Planner(priced, settings, progress).evaluate(levels)
                : Job.run(
                        priced,
                        settings,
                        progress,
                        job -> GivenOrders.measure(
                                job, purchase.orders(), own.rules(), oneOfMany ? DRAWS_OF_MANY : DRAWS));
        List<Service> services = IntStream.range(0, settled.size())
                .mapToObj(i -> asStated(settled, i, found.warehouses().get(i)))
                .toList();
        List<FillRateTarget> owed = FillRateTarget.allOf(settled);
        return new Evaluation(
                Services.cost(services),
                found.halfWidth(),
                services,
                found.flows(),
                found.method(),
                found.scenarios(),
                found.status(),
                IntStream.range(0, own.targets().length)
                        .mapToObj(k -> outcome(owed.get(k), own.targets()[k], settled, services))
                        .toList());
    }

    /** With its share of the set-up cost, and without what a target implies. */
    private Service asStated(Network settled, int i, Service service) {
        CostSplit cost = service.cost();
        double stated = own.shortageCosts()[i] > 0 ? settled.warehouse(i).shortageCost() / own.shortageCosts()[i] : 1;
        double setup = purchase.setups()[i]
                / (settled.horizon() == Horizon.SINGLE
                        ? 1
                        : settled.warehouse(i).terms().nextChoice(1));
        // A level less a position would bring rounding error into the order.
        double order = settled.warehouse(i).source().isEmpty() ? purchase.orders()[i] : service.order();
        return withLevel(service, service.level(), order)
                .withCost(new CostSplit(
                        cost.ordering() + setup, cost.holding(), stated * cost.shortage(), cost.transshipment()));
    }

    private static Service withLevel(Service of, double level, double order) {
        return new Service(
                level,
                order,
                of.meanDemand(),
                of.sent(),
                of.received(),
                of.leftover(),
                of.shortfall(),
                of.stockoutProbability(),
                of.cost(),
                of.holdBack(),
                of.rule());
    }

    /** A target is owed over several orders, which the product's own plan has measured. Only a cut changes that. */
    private TargetOutcome outcome(FillRateTarget target, double[] alone, Network settled, List<Service> services) {
        double measured = Service.fillRate(
                target.members(settled)
                        .mapToDouble(i -> services.get(i).meanDemand())
                        .sum(),
                target.members(settled)
                        .mapToDouble(i -> services.get(i).shortfall())
                        .sum());
        double reached = purchase.cut()
                ? measured
                : settled.horizon() == Horizon.SINGLE ? Math.max(measured, alone[0]) : alone[0];
        return new TargetOutcome(target.warehouse(), target.fillRate(), reached, alone[1], alone[2]);
    }

    /** A measured plan with today's orders, and with the product's own levels and rules for the periods after. */
    public Evaluation goingOn(Network settled, Evaluation measured) {
        if (settled.horizon() == Horizon.SINGLE || !settled.demand().paths().isEmpty()) {
            return measured;
        }
        OrderUpTo rules = own.rules();
        List<Service> services = IntStream.range(0, settled.size())
                .mapToObj(i -> withLevel(
                        measured.warehouses().get(i),
                        rules.levels()[i],
                        measured.warehouses().get(i).order()))
                .toList();
        return new Evaluation(
                measured.cost(),
                measured.halfWidth(),
                Services.under(rules, settled, services),
                measured.flows(),
                measured.method(),
                measured.scenarios(),
                measured.status(),
                measured.targets());
    }
}
