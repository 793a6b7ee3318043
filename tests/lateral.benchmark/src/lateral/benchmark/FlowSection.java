package lateral.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.benchmark.FlowPeers.Outcome;
import lateral.benchmark.Instance.Family;
import lateral.core.Network;
import lateral.solver.flow.Redistributor;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;

/** Redistributions on one thread, beside min-cost-flow libraries. */
final class FlowSection {
    private FlowSection() {}

    static void run() throws IOException {
        for (int size : new int[] {35, 100}) {
            for (Family family : Family.values()) {
                perScenario(Instance.generate(family, size, 1000));
            }
        }
        for (Family family : Family.values()) {
            fromCold(Instance.generate(family, 1000, 8), family);
        }
    }

    /** Our time is that of the whole optimisation, steps and proof included, divided by the scenarios of its passes. */
    private static void perScenario(Instance instance) throws IOException {
        Network network = instance.load();
        Timing<Plan> ours = Timing.of(Instance.planner(network, 1)::optimize);
        Evaluation evaluation = ours.result().evaluation();
        compare(
                "Time per scenario, " + instance.name(),
                ours.seconds() / (ours.result().passes() * evaluation.scenarios()),
                evaluation.cost().total() - evaluation.cost().ordering(),
                problems(network, evaluation.levels()),
                3);
    }

    /** Our time includes preparing the routes, and the proof that (7) was valid. */
    private static void fromCold(Instance instance, Family family) throws IOException {
        Network network = instance.load();
        double[][] demands = Instance.scenarios(network);
        // Stock at the mean leaves about half the warehouses short.
        double[] stock = IntStream.range(0, network.size())
                .mapToDouble(i -> network.demand().distribution(i).mean())
                .toArray();
        Timing<Double> ours = Timing.of(() -> Arrays.stream(demands)
                .mapToDouble(demand ->
                        new Redistributor(network).solve(stock, demand).cost().total())
                .average()
                .orElseThrow());
        compare(
                "One redistribution from cold, 1,000 warehouses, " + family.label,
                ours.seconds() / demands.length,
                ours.result(),
                problems(network, stock),
                3);
    }

    private static List<FlowProblem> problems(Network network, double[] stock) {
        CostTable costs = new CostTable(network);
        boolean general = Programme.needsGeneralForm(network);
        return Arrays.stream(Instance.scenarios(network))
                .map(demand -> FlowProblem.of(costs, general, stock, demand))
                .toList();
    }

    private static void compare(String work, double seconds, double cost, List<FlowProblem> problems, double target)
            throws IOException {
        Outcome lemon = FlowPeers.lemon(problems);
        Outcome orTools = FlowPeers.orTools(problems);
        Report.requireAgreement(lemon.label(), lemon.cost(), cost, 1e-6);
        Report.requireAgreement(orTools.label(), orTools.cost(), cost, 1e-6);
        Report.row(
                work,
                Report.time(seconds),
                lemon.label() + ": " + Report.time(lemon.seconds()) + "; OR-Tools: " + Report.time(orTools.seconds()),
                Report.times(lemon.seconds() / seconds),
                Report.times(target),
                lemon.seconds() / seconds >= target);
    }
}
