package lateral.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import lateral.benchmark.Programme.Column;
import lateral.core.Network;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The LP solvers to beat, the likely fastest first. Each runs in a process of its own, which a time cap can end. */
public enum LpPeer {
    CLP_DUAL("OR-Tools CLP, dual", "CLP", Algorithm.DUAL, ""),
    HIGHS_SIMPLEX("OR-Tools HiGHS, simplex", "HIGHS_LP", Algorithm.DUAL, "solver=simplex\noutput_flag=false"),
    PDLP(
            "OR-Tools PDLP",
            "PDLP",
            Algorithm.DUAL,
            "termination_criteria { simple_optimality_criteria { eps_optimal_absolute: 0 eps_optimal_relative: 1e-6 } }"),
    HIGHS_INTERIOR(
            "OR-Tools HiGHS, interior point",
            "HIGHS_LP",
            Algorithm.BARRIER,
            "solver=ipm\nrun_crossover=off\nipm_optimality_tolerance=1e-7\noutput_flag=false"),
    CLP_BARRIER("OR-Tools CLP, barrier", "CLP", Algorithm.BARRIER, ""),
    CLP_PRIMAL("OR-Tools CLP, primal", "CLP", Algorithm.PRIMAL, ""),
    GLOP_DUAL("OR-Tools GLOP, dual", "GLOP", Algorithm.DUAL, ""),
    GLOP_PRIMAL("OR-Tools GLOP, primal", "GLOP", Algorithm.PRIMAL, ""),
    OJALGO("ojAlgo", "", Algorithm.DUAL, "");

    /** OR-Tools' own constants cannot be touched before its native library is loaded. */
    private enum Algorithm {
        DUAL,
        PRIMAL,
        BARRIER
    }

    /** Printed when the model is built and the clock starts. */
    static final String READY = "ready";
    /** Begins the line with the seconds and the cost. */
    static final String SOLVED = "solved ";

    final String label;
    private final String backEnd;
    private final Algorithm algorithm;
    private final String options;

    LpPeer(String label, String backEnd, Algorithm algorithm, String options) {
        this.label = label;
        this.backEnd = backEnd;
        this.algorithm = algorithm;
        this.options = options;
    }

    /** Takes the name of a peer and a model file. */
    public static void main(String[] arguments) {
        LpPeer peer = valueOf(arguments[0]);
        Network network = new Instance("", Path.of(arguments[1])).load();
        Programme programme = new Programme(network);
        DoubleSupplier solve = peer == OJALGO ? withOjAlgo(programme) : peer.withOrTools(programme);
        System.out.println(READY);
        long start = System.nanoTime();
        double cost = solve.getAsDouble() / Instance.scenarios(network).length;
        System.out.println("\n" + SOLVED + (System.nanoTime() - start) / 1e9 + " " + cost);
    }

    private DoubleSupplier withOrTools(Programme programme) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(backEnd);
        MPConstraint[] rows = Arrays.stream(programme.rightHandSide)
                .mapToObj(value -> solver.makeConstraint(value, value))
                .toArray(MPConstraint[]::new);
        for (Column column : programme.columns) {
            MPVariable variable = solver.makeNumVar(0, MPSolver.infinity(), "");
            solver.objective().setCoefficient(variable, column.cost());
            Arrays.stream(column.plus()).forEach(row -> rows[row].setCoefficient(variable, 1));
            Arrays.stream(column.minus()).forEach(row -> rows[row].setCoefficient(variable, -1));
        }
        solver.setNumThreads(Runtime.getRuntime().availableProcessors());
        solver.setSolverSpecificParametersAsString(options);
        MPSolverParameters parameters = new MPSolverParameters();
        LpAlgorithmValues chosen =
                switch (algorithm) {
                    case DUAL -> LpAlgorithmValues.DUAL;
                    case PRIMAL -> LpAlgorithmValues.PRIMAL;
                    case BARRIER -> LpAlgorithmValues.BARRIER;
                };
        parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, chosen.swigValue());
        return () -> solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
                ? solver.objective().value()
                : Double.NaN;
    }

    private static DoubleSupplier withOjAlgo(Programme programme) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression[] rows = Arrays.stream(programme.rightHandSide)
                .mapToObj(value -> model.addExpression().level(value))
                .toArray(Expression[]::new);
        for (Column column : programme.columns) {
            Variable variable = model.addVariable().lower(0).weight(column.cost());
            Arrays.stream(column.plus()).forEach(row -> rows[row].set(variable, 1));
            Arrays.stream(column.minus()).forEach(row -> rows[row].set(variable, -1));
        }
        return () -> {
            Optimisation.Result result = model.minimise();
            return result.getState().isOptimal() ? result.getValue() : Double.NaN;
        };
    }
}
