package lateral.run.task;

import static lateral.run.Consistency.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Shipment;
import lateral.core.SupplyTree;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Distributions;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.Tableau;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.transfer.Load;
import lateral.run.transfer.TransferAccount;
import lateral.run.transfer.TransferAnswer;
import lateral.run.transfer.TransferPart;
import lateral.run.transfer.TransferTask;
import lateral.solver.engine.statistics.CoveredDemand;
import lateral.solver.engine.support.Question;
import lateral.solver.flow.Redistribution;
import lateral.solver.flow.Redistributor;
import lateral.solver.levels.Service;
import lateral.solver.transfers.ProductStock;
import lateral.solver.transfers.Stockpoint;

/** The cheapest shipments for one observation. */
public record RedistributeTask() implements TransferTask<RedistributeTask.ShippingPlan> {
    public static final TaskOption<String> OBSERVATION = TaskOption.of("observation", ValueType.TEXT)
            .flag("--observation", "NAME", "May be left out if the model has only one.")
            .field(
                    "&Observation",
                    "Needed if the model has several",
                    model ->
                            model.observations().stream().map(Observation::name).toList())
            .build();

    /**
     * The performance is that of the one observed period, and its flows are the shipments.
     *
     * @param pickingList present if the model has charges, limits or packs
     */
    public record ShippingPlan(
            Accuracy accuracy, Performance performance, Tableau tableau, Optional<List<Load>> pickingList)
            implements TransferAnswer {
        public ShippingPlan {
            Set<String> names =
                    performance.warehouses().stream().map(WarehouseResult::name).collect(Collectors.toSet());
            require(
                    names.containsAll(tableau.senders()) && names.containsAll(tableau.receivers()),
                    "the tableau names an unknown warehouse");
            pickingList.ifPresent(loads -> TransferAnswer.requireFlows(loads, performance));
        }
    }

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "redistribute",
                "Find the cheapest shipments for observed stock and demand.",
                "Shows who has surplus, who is short, what to ship, what remains and the saving.",
                List.of("north.inv", "north.inv --observation Monday --output shipments.csv"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Redistribute Stock", "What should be shipped, now that demand is known?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.REDISTRIBUTE);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(OBSERVATION);
    }

    @Override
    public Class<ShippingPlan> answerType() {
        return ShippingPlan.class;
    }

    @Override
    public OptionValues complete(PlanningProblem problem, OptionValues options) {
        return options.with(
                OBSERVATION, problem.observation(options.find(OBSERVATION)).name());
    }

    @Override
    public Optional<ShippingPlan> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        if (!problem.model().network().transferTerms().isEmpty()) {
            return Optional.of(answerAlone(problem, options, resources));
        }
        Observation observation = problem.observation(options.find(OBSERVATION));
        Network network = priced(problem, options, resources);
        double[] stock = observation.stock();
        double[] demand = observation.demand();
        Redistribution plan = new Redistributor(network).solve(stock, demand);
        double[] freight = new double[network.size()];
        for (Shipment shipment : plan.shipments()) {
            freight[shipment.from()] += shipment.quantity() * network.routes().cost(shipment.from(), shipment.to());
        }
        List<WarehouseResult> warehouses = IntStream.range(0, network.size())
                .mapToObj(k -> WarehouseResult.of(
                        problem,
                        k,
                        observed(
                                network.warehouse(k),
                                stock[k],
                                demand[k],
                                plan.warehouses().get(k),
                                freight[k]),
                        0))
                .toList();
        String method = plan.formulation() == Redistribution.Formulation.TRANSPORTATION
                ? "network simplex on the transportation problem"
                : "network simplex on the general problem";
        return Optional.of(new ShippingPlan(
                new Accuracy(RunStatus.OPTIMAL, method, 1)
                        .stoppedIf(problem.model().network().hasTargets()
                                && resources.progress().isCancelled()),
                new Performance(
                        Cost.of(plan.cost(), 0),
                        Optional.of(Cost.of(plan.costWithoutShipping(), 0)),
                        warehouses,
                        Flow.of(network, plan.shipments())),
                Tableau.of(network, plan.shipments(), k -> stock[k] - demand[k]),
                Optional.empty()));
    }

    /** As in the flow solver, a repeating period credits a leftover with its ordering cost, up to the observed stock. */
    @Override
    public TransferPart part(PlanningProblem problem, OptionValues options, Resources resources) {
        Observation observation = problem.observation(options.find(OBSERVATION));
        Network network = priced(problem, options, resources);
        double[] stock = observation.stock();
        double[] demand = observation.demand();
        List<Stockpoint> decided = new ArrayList<>();
        List<Stockpoint> reported = new ArrayList<>();
        for (int k = 0; k < stock.length; k++) {
            Warehouse site = network.warehouse(k);
            double leftoverCost = network.leftoverCost(k);
            if (leftoverCost + site.shortageCost() < 0 && demand[k] > 0) {
                throw new UnsolvableException(
                        UnsolvableException.Reason.NOT_SUPPORTED,
                        "With charges, limits or packs, a sale must be worth as much as a leftover. At " + site.name()
                                + " the shortage cost is below the ordering cost less the holding cost.");
            }
            CoveredDemand known = CoveredDemand.of(Distributions.constant(demand[k]));
            double ceiling = network.horizon() == Horizon.REPEATING ? stock[k] + demand[k] : Double.POSITIVE_INFINITY;
            decided.add(new Stockpoint(
                    stock[k], ceiling, 0, leftoverCost, Math.max(site.shortageCost(), -leftoverCost), known));
            reported.add(new Stockpoint(stock[k], ceiling, 0, site.holdingCost(), site.shortageCost(), known));
        }
        return new TransferPart(problem, new ProductStock(network, decided), reported, 1);
    }

    @Override
    public ShippingPlan answerFrom(TransferAccount account) {
        List<Stockpoint> points = account.part().reported();
        return new ShippingPlan(
                account.accuracy(),
                account.performanceAsObserved(),
                Tableau.of(
                        account.part().decided().network(),
                        account.shipments(),
                        k -> points.get(k).stock() - points.get(k).demand().mean()),
                Optional.of(account.loads()));
    }

    /** A unit that is left at a supplied warehouse need be neither bought nor brought there again. */
    private static Network priced(PlanningProblem problem, OptionValues options, Resources resources) {
        Network network = TransferTask.priced(problem, options, resources);
        SupplyTree tree = SupplyTree.of(network);
        return network.withTransitRoutes(List.of())
                .withWarehouses(IntStream.range(0, network.size())
                        .mapToObj(k -> network.warehouse(k)
                                .withSource(Optional.empty())
                                .withUnitCosts(
                                        tree.price(k), network.warehouse(k).holdingCost()))
                        .toList());
    }

    /** An observation is a single scenario in which nothing is ordered. */
    private static Service observed(
            Warehouse warehouse, double stock, double demand, Redistribution.Balance balance, double freight) {
        return new Service(
                stock,
                0,
                demand,
                balance.sent(),
                balance.received(),
                balance.leftover(),
                balance.shortfall(),
                balance.shortfall() > 0 ? 1 : 0,
                new CostSplit(
                        0,
                        warehouse.holdingCost() * balance.leftover(),
                        warehouse.shortageCost() * balance.shortfall(),
                        freight));
    }
}
