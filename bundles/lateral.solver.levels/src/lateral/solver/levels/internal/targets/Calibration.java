package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Settings;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.targets.TargetSearch.Fitted;
import lateral.solver.levels.internal.work.Job;

/**
 * Corrects targets for the luck of the paths that levels are fitted on. With lead times those paths are short, and hold
 * several per cent more or fewer shortages than the long run. A rough fit, measured on both, shows by how much.
 */
final class Calibration {
    /** The paths are about as lucky for any levels nearby. */
    private static final double ROUGH_TOLERANCE = 0.03;
    /** A larger correction rests on too few shortages to be trusted. */
    private static final double LARGEST_RATIO = 2;

    private Calibration() {}

    /** A forecast's paths are the demand itself, and no sample of it. */
    static boolean isNeeded(Network network) {
        return network.linksPeriods() && network.demand().paths().isEmpty();
    }

    /** The network with the fill rates that the trials must show, for the real ones to be met. */
    static Network of(Job job, Trials trials) {
        Network network = job.network();
        Progress progress = job.progress();
        Targets targets = new Targets(network);
        Fitted rough = new TargetSearch(targets, trials, OptionalDouble.of(ROUGH_TOLERANCE), progress).fit();
        if (rough.stopped()) {
            return network;
        }
        Settings otherDraws = job.settings().withSeed(job.settings().seed() - network.size() - 2);
        TargetRule rule = TargetRule.of(rough);
        List<TargetOutcome> real = rule.evaluate(
                        Job.of(network, otherDraws, progress::isCancelled, job.workers()),
                        OrderUpTo.of(rule.levels()),
                        rough.prices())
                .targets();
        double[] excess = rough.mixture().excess();
        double[] fillRates = new double[targets.count()];
        Arrays.setAll(fillRates, target -> corrected(real.get(target), excess[target] / targets.demand(target)));
        return targets.withFillRates(fillRates);
    }

    /** @param seenExcess by how much the paths fell short of the target */
    private static double corrected(TargetOutcome real, double seenExcess) {
        double allowed = 1 - real.target();
        double ratio = (allowed + seenExcess) / (1 - real.reached());
        double missing = allowed * Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratio));
        return Double.isFinite(ratio) && ratio > 0 && missing < 1 ? 1 - missing : real.target();
    }
}
