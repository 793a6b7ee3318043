package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.UnsolvableException;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Status;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.Methods;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.targets.TargetSearch.Fitted;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;

/**
 * Makes a fit meet its targets on demand that it has not seen. A sample holds more or fewer shortages than the long run, and
 * with lead times price lists that take turns do not give their average. So a fit is measured as it will be played, and
 * repeated with the fill rates corrected by what that shows.
 */
final class Calibration {
    /** A sample is about as lucky for any levels nearby, so a rough fit can tell. */
    private static final double ROUGH_TOLERANCE = 0.03;

    /** A larger correction rests on too few shortages to be trusted. */
    private static final double LARGEST_RATIO = 2;

    private static final int MOST_REFITS = 3;

    /** Each top-up takes twice the last one's step, so these cover any error of the first. */
    private static final int MOST_TOP_UPS = 6;

    /** With lead times a higher level prevents fewer shortages than in a single period, so the first step aims beyond. */
    private static final double FIRST_TOP_UP = 1.5;

    /** A rule, the fit that it came from, and how it fares. */
    record Measured(Fitted fitted, TargetRule rule, Evaluation evaluation) {
        boolean meetsTargets() {
            return evaluation.targets().stream()
                    .allMatch(outcome -> FillRateTarget.isMet(outcome.target(), outcome.reached()));
        }

        /** No target that has a price is exceeded by more than it is measured to. */
        boolean isTight() {
            return evaluation.targets().stream()
                    .allMatch(target -> target.shortageCost() == 0
                            || target.reached() <= target.target() + FillRateTarget.precision(target.target()));
        }

        boolean isStopped() {
            return evaluation.status() == Status.STOPPED;
        }

        /** A tie is left to the other. */
        boolean beats(Measured other) {
            return !isStopped()
                    && meetsTargets()
                    && (!other.meetsTargets()
                            || evaluation.cost().total()
                                    < other.evaluation.cost().total() * (1 - Tolerances.EXACT));
        }
    }

    private final Job job;
    private final Targets targets;
    private final Trials trials;

    /** The fill rates that the trials must show. */
    private final double[] aims;

    Calibration(Job job) {
        this.job = job;
        targets = new Targets(job.network());
        trials = Methods.trialsFor(job);
        aims = IntStream.range(0, targets.count())
                .mapToDouble(targets::fillRate)
                .toArray();
    }

    /** @throws UnsolvableException if no levels meet the targets */
    Measured run() {
        // A forecast's paths are the demand itself, and no sample of it.
        boolean shortSample =
                job.network().linksPeriods() && job.network().demand().paths().isEmpty();
        Measured latest = fit(
                shortSample
                        ? OptionalDouble.of(ROUGH_TOLERANCE)
                        : job.settings().tolerance(),
                Optional.empty());
        Measured first = latest;
        boolean tooRough = shortSample && job.settings().tolerance().orElse(0) < ROUGH_TOLERANCE / 2;
        for (int round = 0;
                round < MOST_REFITS && !latest.isStopped() && (round == 0 && tooRough || paysToRefit(latest));
                round++) {
            correct(latest, round);
            try {
                Measured next = fit(job.settings().tolerance(), Optional.of(latest.fitted));
                if (next.isStopped()) {
                    return latest.meetsTargets() ? stopped(latest) : next;
                }
                latest = next;
            } catch (UnsolvableException beyondTheCapacities) {
                break;
            }
        }
        Measured last = toppedUp(latest);
        return first.beats(last) ? first : last;
    }

    private static Measured stopped(Measured finished) {
        return new Measured(finished.fitted, finished.rule, finished.evaluation.withStatus(Status.STOPPED));
    }

    private Measured fit(OptionalDouble tolerance, Optional<Fitted> earlier) {
        Fitted fitted = new TargetSearch(
                        new Targets(targets.withFillRates(aims)), trials, tolerance, earlier, job.progress())
                .fit();
        return measure(fitted, TargetRule.of(fitted));
    }

    private Measured measure(Fitted fitted, TargetRule rule) {
        return new Measured(
                fitted,
                rule,
                rule.evaluate(job.during(job.progress()::isCancelled), OrderUpTo.of(rule.levels()), fitted));
    }

    /** A top-up is quicker, but buys whole units, and with stock what another way to ship might give for less. */
    private boolean paysToRefit(Measured missed) {
        double worth = missed.evaluation.targets().stream()
                .mapToDouble(outcome -> 100 * outcome.pointCost() * Math.max(0, outcome.target() - outcome.reached()))
                .sum();
        return !missed.meetsTargets()
                && (Regions.isWhole(job.network())
                        || worth
                                > Math.min(
                                                ROUGH_TOLERANCE / 10,
                                                job.settings().tolerance().orElse(1))
                                        * missed.evaluation.cost().total());
    }

    /** After the first round the aims only rise, and a little further each time, so that they cannot swing. */
    private void correct(Measured measured, int round) {
        double[] excess = measured.fitted.mixture().excess();
        for (int target = 0; target < aims.length; target++) {
            TargetOutcome real = measured.evaluation.targets().get(target);
            double seen = 1 - aims[target] + excess[target] / targets.demand(target);
            double ratio = Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, seen / (1 - real.reached())));
            double aim = 1 - ratio * (1 - real.target() - round * FillRateTarget.precision(real.target()) / 2);
            if (aim > 0 && (round == 0 || aim > aims[target])) {
                aims[target] = Math.min(aim, 1 - (1 - real.target()) / LARGEST_RATIO);
            }
        }
    }

    private Measured toppedUp(Measured first) {
        Measured latest = first;
        for (int round = 0; round < MOST_TOP_UPS && !latest.isStopped(); round++) {
            double[] raised = TopUp.levels(
                    job.network(), latest.rule.levels(), latest.evaluation, Math.scalb(FIRST_TOP_UP, round));
            if (Arrays.equals(raised, latest.rule.levels())) {
                break;
            }
            latest = measure(latest.fitted, latest.rule.withLevels(raised));
        }
        return latest;
    }
}
