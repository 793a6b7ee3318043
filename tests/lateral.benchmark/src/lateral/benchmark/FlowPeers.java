package lateral.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The min-cost-flow libraries. Only their solves are timed, not building their graphs. */
final class FlowPeers {
    /** Means over the problems. */
    record Outcome(String label, double seconds, double cost) {}

    private FlowPeers() {}

    /** With its fastest pivot rule. */
    static Outcome lemon(List<FlowProblem> problems) throws IOException {
        Process process = new ProcessBuilder(Benchmark.TARGET.resolve("lemon").toString()).start();
        try (OutputStream input = process.getOutputStream()) {
            FlowProblem.write(input, problems.size());
            for (FlowProblem problem : problems) {
                problem.writeTo(input);
            }
        }
        try (BufferedReader output = process.inputReader()) {
            return output.lines()
                    .map(line -> line.split(";"))
                    .map(fields -> new Outcome(
                            "LEMON, " + fields[0],
                            Double.parseDouble(fields[1]) / problems.size(),
                            Double.parseDouble(fields[2]) / FlowProblem.SCALE / problems.size()))
                    .min(Comparator.comparingDouble(Outcome::seconds))
                    .orElseThrow();
        }
    }

    static Outcome orTools(List<FlowProblem> problems) {
        Loader.loadNativeLibraries();
        long nanos = 0;
        double cost = 0;
        for (FlowProblem problem : problems) {
            MinCostFlow flow = new MinCostFlow();
            long capacity = Arrays.stream(problem.supplies())
                    .filter(supply -> supply > 0)
                    .sum();
            long[] arcs = problem.arcs();
            for (int k = 0; k < arcs.length; k += 3) {
                flow.addArcWithCapacityAndUnitCost((int) arcs[k], (int) arcs[k + 1], capacity, arcs[k + 2]);
            }
            for (int node = 0; node < problem.supplies().length; node++) {
                flow.setNodeSupply(node, problem.supplies()[node]);
            }
            long start = System.nanoTime();
            MinCostFlow.Status status = flow.solve();
            nanos += System.nanoTime() - start;
            cost += status == MinCostFlow.Status.OPTIMAL ? flow.getOptimalCost() / FlowProblem.SCALE : Double.NaN;
            flow.delete();
        }
        return new Outcome("OR-Tools", nanos / 1e9 / problems.size(), cost / problems.size());
    }
}
