package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.List;
import lateral.core.SupplyTree;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.targets.Calibration.Measured;
import lateral.solver.levels.internal.terms.RuleLimits;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/** Moves steady rules up or down until a long simulation shows that they just meet their targets. */
final class RuleTuning {

    /** After these, rules only rise, and only until the targets are met. */
    private static final int FREE_ROUNDS = 4;

    private static final int MOST_ROUNDS = 12;

    /** Raising a rule by its usual shortage leaves about a third of the shortfall in a single period, and more with lots. */
    private static final double FIRST_GAIN = 1.3;

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final Job job;
    private final Measured rough;
    private final OrderUpTo start;
    private final List<RuleLimits> limits;
    private final double[] shifts;
    private final double[] gains;
    private final double[] wanted;

    RuleTuning(Job job, Measured rough) {
        this.job = job.during(job.progress()::isCancelled);
        this.rough = rough;
        start = Services.policy(rough.evaluation());
        limits = RuleLimits.of(job.network());
        shifts = new double[job.size()];
        wanted = new double[job.size()];
        gains = new double[job.size()];
        Arrays.fill(gains, FIRST_GAIN);
    }

    /** The cheapest rules that met the targets, or else the last. */
    Measured run() {
        OrderUpTo rules = start;
        Measured latest = measure(rules);
        Measured best = latest;
        for (int round = 0;
                round < MOST_ROUNDS
                        && !latest.isStopped()
                        && !(best.meetsTargets() && (round >= FREE_ROUNDS || best.isTight()));
                round++) {
            shift(latest.evaluation(), round >= FREE_ROUNDS);
            OrderUpTo moved = shifted();
            if (!moved.isSameAs(rules)) {
                rules = moved;
                latest = measure(rules);
                best = !best.meetsTargets() || latest.beats(best) ? latest : best;
            }
        }
        return latest.isStopped()
                ? new Measured(best.fitted(), best.rule(), best.evaluation().withStatus(Status.STOPPED))
                : best;
    }

    private Measured measure(OrderUpTo rules) {
        TargetRule rule = rough.rule().withLevels(rules.levels());
        return new Measured(rough.fitted(), rule, rule.evaluate(job, rules, rough.fitted()));
    }

    /** Each warehouse follows the tightest of its targets, and falls only if one of them has raised it. */
    private void shift(Evaluation seen, boolean onlyUp) {
        for (int i = 0; i < shifts.length; i++) {
            int own = i;
            List<TargetOutcome> owed = seen.targets().stream()
                    .filter(target -> target.warehouse().orElse(own) == own)
                    .toList();
            double excess = owed.stream().mapToDouble(RuleTuning::excess).max().orElse(0);
            boolean mayFall = !onlyUp && owed.stream().anyMatch(target -> target.shortageCost() > 0);
            double want = mayFall ? excess : Math.max(0, excess);
            gains[i] *= want * wanted[i] < 0 ? 0.6 : want * wanted[i] > 0 ? onlyUp ? 2 : 1.3 : 1;
            wanted[i] = want;
            Service service = seen.warehouses().get(i);
            double shortage = service.stockoutProbability() > 0
                    ? service.shortfall() / service.stockoutProbability()
                    : service.meanDemand() > 0 ? limits.get(i).spread() / 4 : 0;
            double step = gains[i] * want * shortage;
            shifts[i] += onlyUp && step > 0 ? Math.max(step, limits.get(i).unit() / shifts.length) : step;
        }
    }

    /** The logarithm of the shortfall over that which is aimed at, which is a little less than the target allows. */
    private static double excess(TargetOutcome target) {
        double aim = 1 - target.target() - FillRateTarget.precision(target.target()) / 4;
        return Math.max(
                -1, Math.min(1, Math.log((1 - target.reached() + Double.MIN_NORMAL) / (aim + Double.MIN_NORMAL))));
    }

    /** Whole rules turn at different points, so that a network's fill rate moves in small steps. A depot follows those below it. */
    private OrderUpTo shifted() {
        OrderUpTo rules = start;
        double[] echelons = SupplyTree.of(job.network()).echelons(shifts);
        for (int i = 0; i < shifts.length; i++) {
            double unit = limits.get(i).unit();
            double shift = unit * Math.floor(echelons[i] / unit + (0.5 + i * GOLDEN_RATIO) % 1);
            double level = start.levels()[i] + shift;
            rules = shift == 0
                    ? rules
                    : limits.get(i).admit(rules, i, level, level - start.spans()[i], start.largest()[i]);
        }
        return rules;
    }
}
