package lateral.solver.transfers;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.solver.transfers.TransferPlan.Guarantee;
import lateral.solver.transfers.TransferPlan.Technique;

/**
 * Finds the transfers with the least cost, for products that share the routes' charges and limits.
 *
 * <p>It goes through four steps until the gap is closed: the flows without charges and shared limits, a Lagrangian
 * bound, a local search over the routes to open, and for a small problem a mixed-integer programme. Each has a budget of
 * work that depends on the problem's size alone, so the answer is the same on every machine.
 */
public final class TransferPlanner {
    /** A refinement cuts a curve's error to a sixteenth, so these many reach the last digits. */
    private static final int MOST_REFINEMENTS = 30;
    /** Curves are refined until their error is this share of the gap, so that levels are good to more digits than the cost. */
    private static final double CURVE_SHARE = 0.01;
    /** A large problem gets a first plan after this share of the bound's rounds, in case it is stopped. */
    private static final double FIRST_LOOK = 0.15;

    private final TransferProblem problem;
    private final Progress progress;
    private final Effort effort;
    private final Incumbent best;
    private Technique technique = Technique.CONVEX_FLOW;

    private TransferPlanner(TransferProblem problem, double tolerance, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        effort = Effort.of(problem);
        best = new Incumbent(problem, tolerance, progress);
    }

    /**
     * @param tolerance the share of the cost by which the bound may stay below it
     * @param memory in bytes
     * @throws lateral.core.UnsolvableException if the problem does not fit into that, or if the products disagree about
     *     a route's terms
     */
    public static TransferPlan plan(List<ProductStock> products, double tolerance, long memory, Progress progress) {
        TransferPlanner planner = new TransferPlanner(TransferProblem.of(products, memory), tolerance, progress);
        planner.solve();
        return planner.result();
    }

    private void solve() {
        best.enter("Moving stock without charges");
        SeparateFlows relaxed = relax();
        if (best.isSettled() || !Double.isFinite(relaxed.bound())) {
            return;
        }
        technique = Technique.LOCAL_SEARCH;
        best.enter("Bounding the cost");
        LagrangianBound lagrangian = new LagrangianBound(problem, relaxed, effort.thresholds(), effort.rounds());
        lagrangian.climb(FIRST_LOOK, best);
        if (!best.isSettled()) {
            new RouteSearch(problem, lagrangian, best, progress).offerStart();
        }
        lagrangian.climb(1, best);
        if (best.isSettled()) {
            return;
        }
        best.enter("Choosing routes");
        new RouteSearch(problem, lagrangian, best, progress).run(effort.searchWork());
        polish(best.plan(), effort.proofWork() > 0 ? best.allowedGap() : best.cost() - best.bound());
        if (effort.proofWork() > 0 && !best.isSettled()) {
            best.enter("Proving the plan");
            prove(lagrangian);
        }
    }

    /** Where that is the whole problem, the curves are refined until its bound holds for the true cost. */
    private SeparateFlows relax() {
        boolean whole = problem.routes()
                .all()
                .noneMatch(route -> problem.routes().charge[route] > 0 || problem.isShared(route));
        for (int round = 0; ; round++) {
            SeparateFlows relaxed = SeparateFlows.relaxed(problem, progress);
            best.offer(relaxed.plan());
            best.raiseBound(relaxed.bound());
            if (!whole || round == MOST_REFINEMENTS || !refine(relaxed.plan(), best.allowedGap())) {
                return relaxed;
            }
        }
    }

    private void prove(LagrangianBound lagrangian) {
        CutAndBranch exact = new CutAndBranch(problem, best, effort.proofWork(), progress);
        boolean refined = true;
        while (refined && !best.isSettled() && exact.solve(lagrangian)) {
            technique = Technique.MIXED_INTEGER;
            refined =
                    exact.latest().map(plan -> polish(plan, best.allowedGap())).orElse(false);
        }
    }

    /** Refines the curves around the best quantities for a plan's routes, and returns whether any needed it. */
    private boolean polish(List<Cargo> start, double gap) {
        List<Cargo> plan = start;
        long[] loads = problem.loads(plan);
        int round = 0;
        for (; round < MOST_REFINEMENTS && refine(plan, gap); round++) {
            List<Cargo> before = plan;
            plan = SeparateFlows.within(problem, product -> problem.room(before.get(product), loads), progress)
                    .plan();
            best.offer(plan);
        }
        return round > 0;
    }

    private boolean refine(List<Cargo> plan, double gap) {
        double allowed = CURVE_SHARE * gap / (plan.size() * problem.routes().warehouses);
        boolean changed = false;
        for (int k = 0; k < plan.size() && !progress.isCancelled(); k++) {
            changed |= problem.products().get(k).refine(plan.get(k), allowed);
        }
        return changed && !progress.isCancelled();
    }

    private TransferPlan result() {
        Guarantee unproven = progress.isCancelled() ? Guarantee.STOPPED : Guarantee.BOUNDED;
        return new TransferPlan(
                IntStream.range(0, problem.products().size())
                        .mapToObj(k ->
                                problem.products().get(k).shipments(best.plan().get(k)))
                        .toList(),
                best.cost(),
                best.trueBound(),
                best.isProven() ? Guarantee.OPTIMAL : unproven,
                technique);
    }
}
