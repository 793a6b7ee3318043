package lateral.solver.levels.review;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.leadtime.GivenRules;
import lateral.solver.levels.internal.work.Job;

/** A given min and max for each warehouse, as an ERP system applies them. Nothing is held back from shipping. */
public record MinMax(Network network, Policy policy, Settings settings, Progress progress) {
    /** Any policy as the engine plays it. A max above the capacity gives way to that. */
    public static OrderUpTo rules(Policy policy) {
        double[] max = policy.levels();
        double[] min = policy.reorderPoints().orElse(max);
        OrderUpTo rules = OrderUpTo.of(max);
        Arrays.setAll(rules.spans(), i -> max[i] - min[i]);
        return rules;
    }

    /** The positions after today's orders, before any rounding to the terms. */
    public double[] levelsToday() {
        OrderUpTo rules = rules(policy);
        SupplyTree tree = SupplyTree.of(network);
        State today = Transfers.afterToday(network);
        double[] levels = new double[network.size()];
        Arrays.setAll(levels, i -> {
            double reached = today.position(i) + rules.wanted(i, today.position(i));
            // A depot's capacity limits only its own stock.
            return Math.max(
                    0, tree.isDepot(i) ? reached : Math.min(network.warehouse(i).capacity(), reached));
        });
        return levels;
    }

    /**
     * @param priced the network whose routes and costs decide the shipments
     * @param targets as the best plan meets them
     */
    public Evaluation inTheLongRun(Network priced, List<TargetOutcome> targets) {
        Evaluation found = Job.run(
                network, settings, progress, job -> GivenRules.measure(job, Shipping.by(priced), rules(policy)));
        return new Evaluation(
                found.cost(),
                found.halfWidth(),
                withRules(found.warehouses()),
                found.flows(),
                found.method(),
                found.scenarios(),
                found.status(),
                targets.stream()
                        .map(target -> reached(target, found.warehouses()))
                        .toList());
    }

    private static TargetOutcome reached(TargetOutcome target, List<Service> services) {
        List<Service> members = target.warehouse().isPresent()
                ? List.of(services.get(target.warehouse().getAsInt()))
                : services;
        double fillRate = Service.fillRate(
                members.stream().mapToDouble(Service::meanDemand).sum(),
                members.stream().mapToDouble(Service::shortfall).sum());
        return new TargetOutcome(
                target.warehouse(), target.target(), fillRate, target.shortageCost(), target.pointCost());
    }

    /** @param priced the network whose costs decide the shipments */
    public Simulation simulate(Network priced, int periods) {
        Simulation played = Job.run(
                network, settings, progress, job -> Simulator.run(job, Shipping.by(priced), rules(policy), periods));
        return new Simulation(
                played.cost(),
                played.halfWidth(),
                withRules(played.warehouses()),
                played.flows(),
                played.trace(),
                played.replayed(),
                played.stopped());
    }

    public List<ReorderRule> stated() {
        double[] max = policy.levels();
        double[] min = policy.reorderPoints().orElse(max);
        return IntStream.range(0, max.length)
                .mapToObj(i -> new ReorderRule(min[i], max[i], OptionalDouble.empty()))
                .toList();
    }

    private List<Service> withRules(List<Service> services) {
        List<ReorderRule> rules = stated();
        return IntStream.range(0, rules.size())
                .mapToObj(i -> services.get(i).withRule(rules.get(i)))
                .toList();
    }
}
