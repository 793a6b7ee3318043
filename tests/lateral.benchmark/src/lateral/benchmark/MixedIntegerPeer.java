package lateral.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mixed-integer solvers of OR-Tools on transfers without packs. They get the programme that a specialist would write:
 * each transfer tied to its route's binary, and the first segments of each cost curve tied to the routes that can fill them.
 */
enum MixedIntegerPeer {
    SCIP("SCIP", "SCIP", ""),
    HIGHS("HiGHS", "HIGHS", "output_flag=false"),
    CBC("CBC", "CBC", "");

    /** Every so many segments get an inequality. More slow the solvers down by more than they tighten the bound. */
    private static final int SEGMENTS_PER_TIE = 6;

    final String label;
    private final String backEnd;
    private final String options;

    /** The cost of its best plan, and its lower bound. */
    record PeerPlan(double cost, double bound) {}

    MixedIntegerPeer(String label, String backEnd, String options) {
        this.label = label;
        this.backEnd = backEnd;
        this.options = options;
    }

    /** Empty if it gives no plan in time. Building the programme is not counted. */
    Optional<PeerPlan> solve(TransferInstance instance, double seconds) {
        MPSolver solver = solver(seconds);
        double constant = build(instance, solver);
        ResultStatus status = status(solver);
        Optional<PeerPlan> plan = status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE
                ? Optional.of(new PeerPlan(
                        constant + solver.objective().value(),
                        constant + solver.objective().bestBound()))
                : Optional.empty();
        solver.delete();
        return plan;
    }

    /** Whether it proves in time that no plan costs this little, which is far quicker than to find the optimum. */
    boolean rulesOut(TransferInstance instance, double cost, double seconds) {
        MPSolver solver = solver(seconds);
        double constant = build(instance, solver);
        MPConstraint cutoff = atMost(solver, cost - constant);
        for (MPVariable variable : solver.variables()) {
            cutoff.setCoefficient(variable, solver.objective().getCoefficient(variable));
        }
        boolean impossible = status(solver) == ResultStatus.INFEASIBLE;
        solver.delete();
        return impossible;
    }

    private MPSolver solver(double seconds) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(backEnd);
        if (!options.isEmpty()) {
            solver.setSolverSpecificParametersAsString(options);
        }
        solver.setTimeLimit(Math.round(1000 * seconds));
        return solver;
    }

    /** HiGHS ends at its time limit with a status that OR-Tools' Java binding cannot name, and hands back no plan. */
    private static ResultStatus status(MPSolver solver) {
        try {
            return solver.solve();
        } catch (IllegalArgumentException unnamed) {
            return ResultStatus.NOT_SOLVED;
        }
    }

    /** Returns the cost of moving nothing, from which the objective counts. */
    private static double build(TransferInstance instance, MPSolver solver) {
        int size = instance.warehouses;
        MPVariable[][] open = new MPVariable[size][size];
        MPConstraint[][] limits = new MPConstraint[size][size];
        for (int i = 0; i < size; i++) {
            for (int j : others(size, i)) {
                open[i][j] = solver.makeBoolVar("");
                solver.objective().setCoefficient(open[i][j], instance.charge);
                if (Double.isFinite(instance.limit)) {
                    limits[i][j] = atMost(solver, 0);
                    limits[i][j].setCoefficient(open[i][j], -instance.limit);
                }
            }
        }
        double constant = 0;
        for (int k = 0; k < instance.stock.length; k++) {
            MPConstraint[] balances = new MPConstraint[size];
            Arrays.setAll(balances, i -> solver.makeConstraint(0, 0));
            for (int i = 0; i < size; i++) {
                MPConstraint ownStock = atMost(solver, instance.stock[k][i]);
                for (int j : others(size, i)) {
                    double most = Math.min(instance.limit, instance.stock[k][i]);
                    MPVariable transfer = solver.makeNumVar(0, most, "");
                    solver.objective().setCoefficient(transfer, instance.unitCosts[i][j]);
                    balances[i].setCoefficient(transfer, 1);
                    balances[j].setCoefficient(transfer, -1);
                    ownStock.setCoefficient(transfer, 1);
                    MPConstraint tie = atMost(solver, 0);
                    tie.setCoefficient(transfer, 1);
                    tie.setCoefficient(open[i][j], -most);
                    if (limits[i][j] != null) {
                        limits[i][j].setCoefficient(transfer, 1);
                    }
                }
                addSegments(instance, solver, k, i, 1, balances[i], open);
                addSegments(instance, solver, k, i, -1, balances[i], open);
                constant += instance.cost(k, i, instance.stock[k][i]);
            }
        }
        return constant;
    }

    /** @param direction 1 for the levels above the warehouse's stock, −1 for those below */
    private static void addSegments(
            TransferInstance instance,
            MPSolver solver,
            int product,
            int warehouse,
            int direction,
            MPConstraint balance,
            MPVariable[][] open) {
        int stock = instance.stock[product][warehouse];
        int[] distances = IntStream.concat(
                        Arrays.stream(instance.sales[product][warehouse]),
                        IntStream.of(0, Arrays.stream(instance.stock[product]).sum()))
                .map(level -> direction * (level - stock))
                .filter(distance -> distance > 0)
                .sorted()
                .distinct()
                .toArray();
        List<MPVariable> segments = new ArrayList<>();
        int near = 0;
        for (int far : distances) {
            MPVariable segment = solver.makeNumVar(0, far - near, "");
            double rise = instance.cost(product, warehouse, stock + direction * far)
                    - instance.cost(product, warehouse, stock + direction * near);
            solver.objective().setCoefficient(segment, rise / (far - near));
            balance.setCoefficient(segment, direction);
            segments.add(segment);
            if (segments.size() % SEGMENTS_PER_TIE == 1 && rise / (far - near) < TransferInstance.SHORTAGE / 2) {
                MPConstraint tie = atMost(solver, 0);
                segments.forEach(first -> tie.setCoefficient(first, 1));
                for (int other : others(instance.warehouses, warehouse)) {
                    tie.setCoefficient(direction > 0 ? open[other][warehouse] : open[warehouse][other], -far);
                }
            }
            near = far;
        }
    }

    private static MPConstraint atMost(MPSolver solver, double value) {
        return solver.makeConstraint(-MPSolver.infinity(), value);
    }

    private static int[] others(int size, int warehouse) {
        return IntStream.range(0, size).filter(other -> other != warehouse).toArray();
    }
}
