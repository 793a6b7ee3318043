package lateral.solver.transfers;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.solver.transfers.SparseProgramme.ProgrammeRow;
import org.ojalgo.optimisation.Optimisation;

/** Closes the gap of a small problem: it tightens the {@link TransferProgramme} with cuts, and branches on it. */
final class CutAndBranch {
    /** ojAlgo cannot be stopped within a linear programme, and takes up to about half a second for so many cells. */
    private static final long LARGEST = 1_000_000;
    /** Branching is not begun with a budget for fewer nodes, since it would hardly get beyond the Lagrangian bound. */
    private static final int LEAST_NODES = 200;
    /** Later rounds raise the bound by less than they cost. */
    private static final int MOST_CUT_ROUNDS = 12;
    /** Building a model for ojAlgo costs as much as solving one with so many cells. */
    private static final long OVERHEAD = 10_000;
    /** A programme that is solved from scratch costs as much as so many nodes. */
    private static final int COLD_START = 3;

    private final TransferProblem problem;
    private final Incumbent best;
    private final Progress progress;
    private long work;
    private Optional<List<Cargo>> latest = Optional.empty();

    /** @param work for all attempts together, in cells of the tableaux that are solved */
    CutAndBranch(TransferProblem problem, Incumbent best, long work, Progress progress) {
        this.problem = problem;
        this.best = best;
        this.work = work;
        this.progress = progress;
    }

    /** The plan that the latest attempt found, if it beat the known one by the curves. */
    Optional<List<Cargo>> latest() {
        return latest;
    }

    /** Returns whether it has found the optimum for the curves as they are. */
    boolean solve(LagrangianBound lagrangian) {
        double known = best.cost();
        TransferProgramme transfers =
                new TransferProgramme(problem, lagrangian, known, Math.max(Math.abs(known), known - best.bound()));
        SparseProgramme programme = transfers.programme;
        latest = Optional.empty();
        if (!programme.isLinear() && work < LEAST_NODES * programme.size()) {
            return false;
        }
        int original = programme.rows.size();
        for (int round = 0; round <= MOST_CUT_ROUNDS; round++) {
            if (programme.size() > LARGEST || work <= 0 || best.isSettled()) {
                return false;
            }
            work -= COLD_START * (OVERHEAD + programme.size());
            Optimisation.Result relaxed = programme.relaxation().minimise();
            if (!relaxed.getState().isOptimal()) {
                return false;
            }
            double[] point = relaxed.toRawCopy1D();
            best.raiseBound(Math.min(known, transfers.cost(programme.cost(point))));
            if (programme.fractional(point).findAny().isEmpty()) {
                offer(transfers, point);
                return true;
            }
            List<ProgrammeRow> cuts = round < MOST_CUT_ROUNDS ? transfers.cuts(point) : List.of();
            programme
                    .rows
                    .subList(original, programme.rows.size())
                    .removeIf(row -> row.excess(point) < -SparseProgramme.ROUNDING);
            if (cuts.isEmpty()) {
                break;
            }
            programme.rows.addAll(cuts);
        }
        return !best.isSettled() && branch(transfers, known);
    }

    private boolean branch(TransferProgramme transfers, double known) {
        long workPerNode = OVERHEAD + transfers.programme.size();
        double cutoff = transfers.objective(known);
        double allowedGap = cutoff - transfers.objective(known - best.allowedGap() / 2);
        BranchSearch search = new BranchSearch(transfers.programme, work / workPerNode, cutoff, allowedGap, progress);
        double bound = search.run();
        work = search.nodesLeft() * workPerNode;
        search.solution().ifPresent(solution -> offer(transfers, solution));
        best.raiseBound(Math.min(known, transfers.cost(bound)));
        return Double.isFinite(bound) && work > 0;
    }

    private void offer(TransferProgramme transfers, double[] solution) {
        long[][] allotments = transfers.allotments(solution);
        latest = Optional.of(SeparateFlows.within(problem, product -> allotments[product], progress)
                .plan());
        latest.ifPresent(best::offer);
    }
}
