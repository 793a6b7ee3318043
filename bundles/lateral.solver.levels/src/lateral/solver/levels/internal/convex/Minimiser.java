package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One minimisation, in two phases. An average over many scenarios looks smooth from afar, so quasi-Newton steps come
 * first. Close up it is made of planes, and a proximal bundle method (Kiwiel 1990) takes over until a lower bound meets
 * the best value. The best point and the bound can be read at any time, also after cancellation.
 */
public final class Minimiser {
    private static final int MOST_NEWTON_STEPS = 80;
    private static final int MOST_STRETCHES = 30;
    private static final double SUFFICIENT_SHARE = 0.05;
    private static final double LONGEST_REACH = 1e9;
    private static final double SHORTEST_REACH = 1e-9;
    /** ojAlgo cannot be interrupted, and beyond this size would delay a stop by more than a moment. */
    private static final int LARGEST_LINEAR_PROGRAMME = 150;

    /** Told of every evaluation. */
    @FunctionalInterface
    public interface Listener {
        void evaluated(Cut best, double bound);
    }

    private final ConvexFunction function;
    private final Region region;
    private final Metric metric;
    private final Goal goal;
    private final Listener listener;
    private List<Cut> cuts = new ArrayList<>();
    private Cut best;
    private double bound;
    private int passes = 1;
    private @Nullable Cut lastCertified;
    private int nextCertificate;
    private int nextProgramme;

    /** @param start evaluated at a point of the region */
    public Minimiser(ConvexFunction function, Region region, Metric metric, Goal goal, Cut start, Listener listener) {
        this.function = function;
        this.region = region;
        this.metric = metric;
        this.goal = goal;
        this.listener = listener;
        best = start;
        bound = region.leastHeight(start);
        cuts.add(start);
    }

    public Cut best() {
        return best;
    }

    public double bound() {
        return Math.min(bound, best.value());
    }

    public int passes() {
        return passes;
    }

    /** The cuts still held, which are valid in any region. */
    public List<Cut> cuts() {
        return cuts;
    }

    public boolean isProven() {
        return best.value() - bound <= allowedGap();
    }

    /** Both phases. The first improves the metric. */
    public void minimise() {
        boolean settled = takeNewtonSteps();
        if (goal.needsProof() || !settled) {
            refine(List.of(), goal.needsProof());
        }
    }

    /** Goes on until the bound meets the best value, even if the goal needs no proof. */
    public void prove() {
        refine(List.of(), true);
    }

    /**
     * A minimum at a corner is reached as 169.9999997 rather than 170. This tries the best point without such digits, and
     * keeps it if it is no worse.
     */
    public void tidy() {
        tryRounded(0);
        tryRounded(3);
    }

    /** Keeps this many digits beyond the first of each coordinate's spread, and all before the decimal point. */
    private void tryRounded(int digits) {
        double[] point = best.point().clone();
        for (int i = 0; i < point.length; i++) {
            double perUnit = Math.pow(10, Math.max(0, digits - Math.floor(Math.log10(metric.spread()[i]))));
            boolean free = region.isInside(i, point[i]) && Double.isFinite(perUnit);
            point[i] = free ? region.clamp(i, Math.rint(point[i] * perUnit) / perUnit) : point[i];
        }
        double total = Vectors.sum(point);
        if (Math.abs(total - region.total().orElse(total)) <= 1e-14 * total) {
            Cut tidied = evaluate(point);
            best = tidied.value() <= best.value() + 1e-14 * Math.abs(best.value()) ? tidied : best;
        }
    }

    /** The first phase alone. Returns whether the steps died down, rather than failed. */
    public boolean takeNewtonSteps() {
        int failures = 0;
        int stretches = 0;
        while (!isFinished() && passes < MOST_NEWTON_STEPS && failures < 4) {
            Cut centre = best;
            StepProgramme programme = new StepProgramme(region, metric, centre);
            double[] point = programme.propose(1);
            double predicted = programme.predictedSaving(point);
            if (predicted <= goal.settledShare() * allowedGap()) {
                // A short step means little until some curvature has been seen: the slope may go on for a long way.
                if (predicted > 1e-9 * allowedGap() && !metric.hasLearnt() && ++stretches < MOST_STRETCHES) {
                    metric.stretch();
                    continue;
                }
                return failures == 0;
            }
            Cut trial = evaluate(point);
            cuts.add(trial);
            metric.learn(centre, trial);
            failures = centre.value() - trial.value() >= SUFFICIENT_SHARE * predicted ? 0 : failures + 1;
        }
        return false;
    }

    /** The second phase alone, helped by cuts of the same function from elsewhere. */
    public void refine(List<Cut> known) {
        refine(known, true);
    }

    private void refine(List<Cut> known, boolean proving) {
        Cut centre = best;
        StepProgramme programme = new StepProgramme(region, metric, centre);
        known.forEach(programme::add);
        cuts.stream().filter(cut -> cut != best).forEach(programme::add);
        cuts = programme.cuts();
        double reach = 1;
        int idle = 0;
        while (!isFinished() && idle < 40) {
            double[] point = programme.propose(reach);
            double predicted = programme.predictedSaving(point);
            if (predicted <= allowedGap()) {
                if (!proving) {
                    return;
                }
                tightenBound(programme, centre, reach >= LONGEST_REACH);
            }
            if (isProven()) {
                return;
            }
            if (predicted <= 0.3 * allowedGap()) {
                // Nothing worth having is near, so the proof needs cuts from further away.
                reach = reach < LONGEST_REACH ? 4 * reach : 1;
                idle++;
                continue;
            }
            idle = 0;
            Cut trial = evaluate(point);
            programme.add(trial);
            double share = (centre.value() - trial.value()) / predicted;
            if (share >= SUFFICIENT_SHARE) {
                centre = trial;
                programme.moveCentre(centre);
                reach *= share > 0.5 ? 2 : 1;
            } else if (centre.value() - trial.heightAt(centre.point()) > 3 * predicted && predicted > allowedGap()) {
                reach = Math.max(SHORTEST_REACH, 0.7 * reach);
            }
        }
        if (!isProven() && proving) {
            tightenBound(programme, centre, true);
        }
    }

    /** Tries the proofs from the cheapest to the dearest. The dear ones wait for news, unless this is the last chance. */
    private void tightenBound(StepProgramme programme, Cut centre, boolean lastChance) {
        bound = Math.max(bound, BoundingProgramme.bound(cuts, programme.weights(), centre, region));
        if (!isProven() && best != lastCertified && (lastChance || passes >= nextCertificate)) {
            certify();
        }
        boolean due = lastChance || passes >= nextProgramme && cuts.size() > region.size();
        if (!isProven() && due && region.size() <= LARGEST_LINEAR_PROGRAMME) {
            bound = Math.max(bound, BoundingProgramme.solve(cuts, centre, region, allowedGap()));
            nextProgramme = passes + 2 + region.size() / 2;
        }
    }

    /** Asks the function for its own bound at the best point. */
    public void certify() {
        bound = Math.max(bound, function.boundNear(best, region, metric, best.value() - allowedGap()));
        lastCertified = best;
        nextCertificate = passes + 2 + passes / 4;
    }

    private Cut evaluate(double[] point) {
        Cut cut = Arrays.equals(point, best.point()) ? best : function.at(point);
        passes++;
        best = cut.value() < best.value() ? cut : best;
        bound = Math.max(bound, region.leastHeight(cut));
        listener.evaluated(best, bound());
        return cut;
    }

    private boolean isFinished() {
        return isProven() || passes >= goal.passes();
    }

    private double allowedGap() {
        return Math.max(Double.MIN_NORMAL, goal.allowedGap().applyAsDouble(best.value()));
    }
}
