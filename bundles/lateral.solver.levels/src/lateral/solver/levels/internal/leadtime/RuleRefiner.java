package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Link;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.terms.RuleLimits;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Improves reorder points and maximums on fixed demand paths, by Hooke and Jeeves's (1961) single moves. Lots make a cost too
 * lumpy for slopes, and two rules soon order on different days, so a move counts only if the runs agree that it pays.
 */
final class RuleRefiner {

    /** Steps start at this share of the spread of demand, and are halved down to the next. */
    private static final double FIRST_STEP = 0.5;

    private static final double LAST_STEP = 0.06;

    /** The share of a half-width that a move must save. A largest order must save a whole one, and the tolerance. */
    private static final double DOUBT = 0.5;

    private static final double LEAST_SAVING = 0.03;

    /** A depot's largest order moves in so many times smaller steps than its level. */
    private static final int CAP_STEPS = 6;

    // Where a largest order starts.
    private static final double DEPOT_CAP = 0.08;
    private static final double STORE_CAP = 0.25;

    /** A rule, and what it costs on each run. */
    record Tried(OrderUpTo rule, double[] costs, double[] meanOrders) {}

    private final Job job;
    private final Engine engine;
    private final SamplingPlan plan;
    private final DemandPaths paths;
    private final List<RuleLimits> limits;
    private final List<Tried> tried = new ArrayList<>();
    private final int mostPasses;
    private final SupplyTree tree;

    RuleRefiner(Job job, Engine engine, SamplingPlan plan, DemandPaths paths, int mostPasses) {
        this.job = job;
        this.engine = engine;
        this.plan = plan;
        this.paths = paths;
        this.mostPasses = mostPasses;
        tree = SupplyTree.of(job.network());
        limits = RuleLimits.of(job.network());
    }

    /** If cancelled, it is the start. */
    OrderUpTo refine(OrderUpTo start) {
        try {
            Tried best = descend(tryOut(start));
            for (int i = 0; i < job.size(); i++) {
                best = withLargestOrder(best, i);
            }
            return best.rule;
        } catch (Cancelled stopped) {
            return start;
        }
    }

    /** The same for many warehouses that depend on each other. Moves of whole groups come first, since there may be no time for single ones. */
    OrderUpTo refineTogether(OrderUpTo start, boolean levelsToo) {
        try {
            Tried best = moveGroups(tryOut(start), levelsToo);
            if (!levelsToo) {
                return best.rule;
            }
            best = withLargestOrders(best, i -> tree.isDepot(i) && tree.source(i) == SupplyTree.OUTSIDE, DEPOT_CAP);
            // Plain levels state no largest order.
            boolean rules = job.network().hasDepots() || job.network().hasOrderTerms();
            best = withLargestOrders(
                    best,
                    i -> rules && !tree.isDepot(i) && job.network().warehouse(i).leadTime() > 1,
                    STORE_CAP);
            return descend(best).rule;
        } catch (Cancelled stopped) {
            return start;
        }
    }

    private Tried moveGroups(Tried start, boolean levelsToo) {
        List<Move> moves = new ArrayList<>();
        if (levelsToo) {
            moves.add((rule, i, step) -> tree.isDepot(i) ? shifted(rule, i, step, 0) : rule);
            moves.add((rule, i, step) -> tree.isDepot(i) ? rule : shifted(rule, i, step, 0));
            moves.add((rule, i, step) -> tree.isDepot(i) ? shifted(rule, i, 0, step / CAP_STEPS) : rule);
            moves.add((rule, i, step) -> tree.isDepot(i) ? rule : shifted(rule, i, 0, step / 2));
            moves.add((rule, i, step) -> tree.isDepot(i) && Double.isFinite(rule.largest()[i])
                    ? shifted(rule, i, step, -step / CAP_STEPS)
                    : rule);
        }
        if (job.network().hasRoutes()) {
            moves.add(this::heldBack);
        }
        Tried best = start;
        for (double share = FIRST_STEP; share >= LAST_STEP && tried.size() < mostPasses; ) {
            Tried before = best;
            for (Move move : moves) {
                Tried raised = moveAll(best, move, share);
                best = raised == best ? moveAll(best, move, -share) : raised;
            }
            share = best == before ? share / 2 : share;
        }
        return best;
    }

    /** Changes one warehouse's part of a rule by a step. */
    @FunctionalInterface
    private interface Move {
        OrderUpTo of(OrderUpTo rule, int warehouse, double step);
    }

    private Tried moveAll(Tried start, Move move, double firstShare) {
        Tried best = start;
        for (double share = firstShare; tried.size() < mostPasses; share *= 2) {
            OrderUpTo rule = best.rule;
            for (int i = 0; i < job.size(); i++) {
                rule = move.of(rule, i, share * limits.get(i).spread());
            }
            Tried next = tryOut(rule);
            if (!saves(best, next, DOUBT, LEAST_SAVING)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private OrderUpTo shifted(OrderUpTo rule, int i, double step, double larger) {
        double level = rule.levels()[i] + step;
        return limits.get(i).admit(rule, i, level, level - rule.spans()[i], rule.largest()[i] + larger);
    }

    private OrderUpTo heldBack(OrderUpTo rule, int i, double step) {
        double[] kept = rule.holdBack().clone();
        kept[i] = limits.get(i).rounded(Math.max(0, kept[i] + step));
        return rule.withHoldBack(kept);
    }

    /**
     * Where sales are lost, nearly even orders do best: a high level, and a cap a little above the mean.
     *
     * @param above how far, as a share of the spread of demand
     */
    private Tried withLargestOrders(Tried free, IntPredicate capped, double above) {
        OrderUpTo rule = free.rule;
        for (int i = 0; i < job.size(); i++) {
            if (capped.test(i)
                    && job.network().shortages() == Shortages.LOST
                    && free.meanOrders[i] > 0
                    && job.network().warehouse(i).terms().display() == 0) {
                double spread = limits.get(i).spread();
                rule = shifted(
                        rule.withRule(i, rule.levels()[i], rule.spans()[i], free.meanOrders[i]),
                        i,
                        spread / 4,
                        above * spread);
            }
        }
        Tried found = rule == free.rule ? free : moveGroups(tryOut(rule), true);
        return saves(free, found, 1, 1) ? found : free;
    }

    private Tried descend(Tried start) {
        Tried best = start;
        for (double share = FIRST_STEP; share >= LAST_STEP && tried.size() < mostPasses; ) {
            Tried before = best;
            for (int i = 0; i < job.size(); i++) {
                best = moveOne(
                        best,
                        i,
                        Math.max(limits.get(i).unit(), share * limits.get(i).spread()));
            }
            share = best == before ? share / 2 : share;
        }
        return best;
    }

    /** A move that pays is repeated, twice as far each time. */
    private Tried moveOne(Tried start, int i, double step) {
        Tried best = start;
        for (int[] move : moves(start.rule, i)) {
            for (double length = step; tried.size() < mostPasses; length *= 2) {
                OrderUpTo rule = best.rule;
                double level = rule.levels()[i];
                Tried next = tryOut(limits.get(i)
                        .admit(
                                rule,
                                i,
                                level + move[0] * length,
                                level - rule.spans()[i] + move[1] * length,
                                rule.largest()[i]
                                        + move[2] * Math.max(limits.get(i).unit(), length / 2)));
                if (!saves(best, next, DOUBT, LEAST_SAVING)) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }

    /** The directions of the maximum, the reorder point and the largest order. */
    private List<int[]> moves(OrderUpTo rule, int i) {
        Link supply = Link.supply(job.network().warehouse(i));
        List<int[]> moves = new ArrayList<>(List.of(new int[] {1, 1, 0}, new int[] {-1, -1, 0}));
        if (supply.charge() > 0 || supply.minimum() > supply.multiple()) {
            moves.addAll(List.of(new int[] {1, 0, 0}, new int[] {-1, 0, 0}, new int[] {0, 1, 0}, new int[] {0, -1, 0}));
        }
        if (Double.isFinite(rule.largest()[i])) {
            moves.addAll(List.of(new int[] {0, 0, 1}, new int[] {0, 0, -1}));
        }
        return moves;
    }

    /** After sales were lost, a full order comes all at once and is held for long. A cap spreads it (Xin 2021). */
    private Tried withLargestOrder(Tried free, int i) {
        Warehouse warehouse = job.network().warehouse(i);
        if (job.network().shortages() != Shortages.LOST
                || warehouse.longestLeadTime() == 0
                || warehouse.terms().display() > 0
                || !(free.meanOrders[i] > 0)
                || tried.size() >= mostPasses
                || Double.isFinite(free.rule.largest()[i])) {
            return free;
        }
        double raise = limits.get(i).spread() / 4;
        double level = free.rule.levels()[i] + raise;
        double cap = free.meanOrders[i] + job.network().demand().distribution(i).standardDeviation() / 2;
        Tried capped = descend(tryOut(
                limits.get(i).admit(free.rule, i, level, level - free.rule.spans()[i], cap)));
        return saves(free, capped, 1, 1) ? capped : free;
    }

    /** The second rule if the paths show it to be cheaper, or else the first. */
    OrderUpTo better(OrderUpTo first, OrderUpTo second) {
        try {
            return saves(tryOut(first), tryOut(second), DOUBT, LEAST_SAVING) ? second : first;
        } catch (Cancelled stopped) {
            return first;
        }
    }

    private boolean saves(Tried first, Tried second, double halfWidths, double tolerances) {
        SampleMean saving = new SampleMean();
        IntStream.range(0, first.costs.length).forEach(run -> saving.add(first.costs[run] - second.costs[run]));
        double cost = Vectors.sum(first.costs) / first.costs.length;
        return saving.mean() > Math.max(halfWidths * saving.halfWidth(), tolerances * plan.allowedError(cost));
    }

    private Tried tryOut(OrderUpTo rule) {
        return tried.stream()
                .filter(known -> known.rule.isSameAs(rule))
                .findAny()
                .orElseGet(() -> {
                    List<SteadyRun> runs = paths.play(job, engine, plan, rule);
                    Ledger all = new Ledger(job.network());
                    runs.forEach(run -> all.add(run.ledger, 1));
                    double[] meanOrders = new double[job.size()];
                    Arrays.setAll(meanOrders, i -> all.ordered(i) / all.get(Ledger.Entry.SETUPS, i));
                    Tried result = new Tried(
                            rule, runs.stream().mapToDouble(SteadyRun::meanCost).toArray(), meanOrders);
                    tried.add(result);
                    return result;
                });
    }
}
