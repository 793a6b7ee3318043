package lateral.run.task;

import static lateral.run.answer.Consistency.require;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.run.Accuracy;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Cost;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.Tableau;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.flow.Redistribution;
import lateral.solver.flow.Redistributor;
import lateral.solver.levels.Service;

/** The cheapest shipments for one observation. */
public record RedistributeTask() implements Task<RedistributeTask.ShippingPlan> {
    public static final TaskOption<String> OBSERVATION = TaskOption.of("observation", ValueType.TEXT)
            .flag("--observation", "NAME", "May be left out if the model has only one.")
            .field(
                    "&Observation",
                    "Needed if the model has several",
                    model ->
                            model.observations().stream().map(Observation::name).toList())
            .build();

    /** The performance is that of the one observed period, and its flows are the shipments. */
    public record ShippingPlan(Accuracy accuracy, Performance performance, Tableau tableau) implements PlanAnswer {
        public ShippingPlan {
            Set<String> names =
                    performance.warehouses().stream().map(WarehouseResult::name).collect(Collectors.toSet());
            require(
                    names.containsAll(tableau.senders()) && names.containsAll(tableau.receivers()),
                    "the tableau names an unknown warehouse");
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
    public List<TaskOption<?>> options() {
        return List.of(OBSERVATION);
    }

    @Override
    public Class<ShippingPlan> answerType() {
        return ShippingPlan.class;
    }

    @Override
    public boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return false;
    }

    @Override
    public OptionValues complete(PlanningProblem problem, OptionValues options) {
        return options.with(
                OBSERVATION, problem.observation(options.find(OBSERVATION)).name());
    }

    @Override
    public boolean suitsCatalogue() {
        return true;
    }

    @Override
    public Optional<ShippingPlan> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        Observation observation = problem.observation(options.find(OBSERVATION));
        Network network = problem.network();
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
                new Accuracy(RunStatus.OPTIMAL, method, 1),
                new Performance(
                        Cost.of(plan.cost(), 0),
                        Optional.of(Cost.of(plan.costWithoutShipping(), 0)),
                        warehouses,
                        Flow.of(network, plan.shipments())),
                Tableau.of(network, plan.shipments(), k -> stock[k] - demand[k])));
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
