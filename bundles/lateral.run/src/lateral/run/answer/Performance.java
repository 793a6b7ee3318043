package lateral.run.answer;

import static lateral.run.Consistency.require;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.UnsolvableException;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;

/**
 * What a plan costs, and how warehouses and routes fare under it.
 *
 * @param withoutTransshipment the cost of the answer to the same question if nothing may be shipped
 * @param warehouses in the order of the model
 * @param flows busiest route first
 * @param targets the network's first
 */
public record Performance(
        Cost cost,
        Optional<Cost> withoutTransshipment,
        List<WarehouseResult> warehouses,
        List<Flow> flows,
        List<TargetResult> targets) {

    public Performance {
        warehouses = List.copyOf(warehouses);
        flows = List.copyOf(flows);
        targets = List.copyOf(targets);
        Set<String> names = warehouses.stream().map(WarehouseResult::name).collect(Collectors.toSet());
        require(names.size() == warehouses.size(), "two warehouses have the same name");
        require(!names.isEmpty(), "there is a cost, but no warehouse");
        require(
                flows.stream().allMatch(flow -> names.contains(flow.from()) && names.contains(flow.to())),
                "a flow names an unknown warehouse");
    }

    public Performance(
            Cost cost, Optional<Cost> withoutTransshipment, List<WarehouseResult> warehouses, List<Flow> flows) {
        this(cost, withoutTransshipment, warehouses, flows, List.of());
    }

    public static Performance of(PlanningProblem problem, Evaluation evaluation) {
        return new Performance(
                Cost.of(evaluation),
                Optional.empty(),
                WarehouseResult.of(problem, evaluation.warehouses()),
                Flow.mean(problem, evaluation.flows()),
                TargetResult.of(
                        problem.model().network(),
                        evaluation.targets().stream()
                                .filter(target -> target.warehouse().stream().allMatch(problem::hasFillRate))
                                .toList()));
    }

    public Optional<Saving> saving() {
        return withoutTransshipment.map(alone -> Saving.of(cost, alone));
    }

    /** Whether anything is shipped, or the routes make a difference. */
    public boolean usesRoutes() {
        return !flows.isEmpty() || saving().filter(saved -> saved.total() != 0).isPresent();
    }

    /** Beside the cost without transshipment. */
    public Performance against(Optional<Evaluation> alone) {
        return new Performance(cost, alone.map(Cost::of), warehouses, flows, targets);
    }

    /** Beside both the cost and the levels of the best plan without transshipment. */
    public Performance againstPlan(Optional<Evaluation> alone) {
        return alone.map(levels -> beside(levels, WarehouseResult::withLevelAlone))
                .orElse(this)
                .against(alone);
    }

    /** With each warehouse beside its optimal level. */
    public Performance besideOptimum(Evaluation optimum) {
        return beside(optimum, WarehouseResult::withOptimum);
    }

    /** With a min and a max for each warehouse that has them. */
    public Performance withRules(List<Optional<ReorderRule>> rules) {
        List<WarehouseResult> joined = IntStream.range(0, warehouses.size())
                .mapToObj(k -> rules.get(k).map(warehouses.get(k)::withRule).orElse(warehouses.get(k)))
                .toList();
        return new Performance(cost, withoutTransshipment, joined, flows, targets);
    }

    private Performance beside(Evaluation other, BiFunction<WarehouseResult, Service, WarehouseResult> join) {
        List<WarehouseResult> joined = IntStream.range(0, warehouses.size())
                .mapToObj(k -> join.apply(warehouses.get(k), other.warehouses().get(k)))
                .toList();
        return new Performance(cost, withoutTransshipment, joined, flows, targets);
    }

    /**
     * The best that the warehouses can do alone; empty if that was stopped, or they need routes to meet a target. It is also empty for
     * today's lots, since a plan that orders a period sooner pays for a whole lot in the periods that are counted, and for today's transfers, which help before those. */
    public static Optional<Evaluation> bestAlone(Network network, Planner planner) {
        boolean lots = network.routes().openCount() > 0
                && network.warehouses().stream().anyMatch(site -> site.terms().makeLots());
        if (!network.demand().paths().isEmpty()
                && (lots || !network.transitRoutes().isEmpty())) {
            return Optional.empty();
        }
        try {
            return finished(planner.optimizeWithoutTransshipment().evaluation());
        } catch (UnsolvableException unsolvable) {
            if (unsolvable.reason() != UnsolvableException.Reason.INFEASIBLE) {
                throw unsolvable;
            }
            return Optional.empty();
        }
    }

    /** Empty if its computation was stopped, since a plan should only be compared with a finished one. */
    public static Optional<Evaluation> finished(Evaluation evaluation) {
        return Accuracy.of(evaluation).isStopped() ? Optional.empty() : Optional.of(evaluation);
    }
}
