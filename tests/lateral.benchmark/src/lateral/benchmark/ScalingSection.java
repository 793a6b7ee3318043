package lateral.benchmark;

import java.io.IOException;
import lateral.benchmark.Instance.Family;
import lateral.core.Network;
import lateral.solver.levels.Plan;

/** How the time of a proven optimum changes with threads and with scenarios. */
final class ScalingSection {
    private ScalingSection() {}

    static void run() throws IOException {
        for (Family family : Family.values()) {
            Instance instance = Instance.generate(family, 100, 1000);
            Network network = instance.load();
            Timing<Plan> one = Timing.of(Instance.planner(network, 1)::optimize);
            Timing<Plan> two = Timing.of(Instance.planner(network, 2)::optimize);
            if (!one.result().equals(two.result())) {
                throw new IllegalStateException("The number of threads changed the answer.");
            }
            double speedUp = one.seconds() / two.seconds();
            Report.row(
                    "Two threads, " + instance.name(),
                    Report.time(two.seconds()),
                    "one thread: " + Report.time(one.seconds()),
                    Report.times(speedUp),
                    "1.8×",
                    speedUp >= 1.8);
        }
        for (Family family : Family.values()) {
            Instance instance = Instance.generate(family, 35, 10_000);
            double few = Timing.of(
                            Instance.planner(Instance.generate(family, 35, 1000).load(), 2)::optimize)
                    .seconds();
            double many =
                    Timing.of(Instance.planner(instance.load(), 2)::optimize).seconds();
            Report.row(
                    "Ten times the scenarios, " + instance.name(),
                    Report.time(many),
                    "1,000 scenarios: " + Report.time(few),
                    Report.times(many / few),
                    "at most 11×",
                    many / few <= 11);
        }
    }
}
