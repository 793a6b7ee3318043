package lateral.report.internal;

import java.util.List;
import lateral.core.Horizon;
import lateral.report.Findings;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Result;
import lateral.run.Status;

/** Says in one plain sentence what an answer promises, and no more than that. */
public final class Exactness {
    /** A gap below this is an artefact of floating point. */
    private static final double ROUNDING = 1e-9;

    private Exactness() {}

    public static Note of(Result result) {
        return new Note(tone(result), sentence(result));
    }

    private static Tone tone(Result result) {
        return switch (result.status()) {
            case OPTIMAL, EXACT, OK -> Tone.ASSURANCE;
            case ESTIMATED -> Tone.PLAIN;
            case BOUNDED, STOPPED -> Tone.WARNING;
            case INVALID_MODEL, INVALID_REQUEST, FAULT -> Tone.ERROR;
        };
    }

    private static String sentence(Result result) {
        if (!result.hasAnswer()) {
            return result.status() == Status.STOPPED
                    ? "Stopped before there was an answer."
                    : (result.status().isFailure() ? "There is no answer, because of " : "Found ")
                            + Findings.of(result).tally() + ".";
        }
        if (result.export().isPresent()) {
            return export(result.export().get());
        }
        if (result.cost().isEmpty()) {
            return sweep(result.status(), result.sweep().orElseThrow());
        }
        Cost cost = result.cost().get();
        if (result.simulation().isPresent()) {
            return simulation(result, result.simulation().get(), cost);
        }
        if (result.holdout().isPresent()) {
            return holdout(result.holdout().get(), result.status());
        }
        if (result.costCaveat().isPresent() && result.status() != Status.STOPPED) {
            return "Only a bound: the cost is " + accuracy(result, cost)
                    + " if every period starts at these levels, which it need not, so other levels may do better.";
        }
        return switch (result.command()) {
            case REDISTRIBUTE ->
                "Proven optimal: no other shipments cost less"
                        + (result.horizon() == Horizon.REPEATING ? ", counting the orders that leftovers save." : ".");
            case EVALUATE -> evaluation(result, cost);
            default -> plan(result, cost);
        };
    }

    private static String plan(Result result, Cost cost) {
        String rival = result.allocation().isPresent() ? "no other split can" : "no other levels can";
        double bound = result.lowerBound().orElse(0);
        double gap = cost.total() > 0 ? Math.max(0, 1 - bound / cost.total()) : 0;
        String proof = rival + (gap > ROUNDING ? " save more than " + Numbers.margin(gap) : " cost less");
        return switch (result.status()) {
            case OPTIMAL -> "Proven optimal: the cost is " + accuracy(result, cost) + ", and " + proof + ".";
            case ESTIMATED ->
                "An estimate: the cost is " + accuracy(result, cost) + ", and with the same confidence " + proof + ".";
            case STOPPED ->
                "Stopped early, so these are only the best levels so far: their cost may be an estimate, and "
                        + (bound > 0
                                ? "the lower bound stands at " + Numbers.cost(bound) + ", a gap of "
                                        + Numbers.margin(gap)
                                : "there is no lower bound yet")
                        + ".";
            default -> "Not proven optimal: the cost is " + accuracy(result, cost) + ", and " + proof + ".";
        };
    }

    private static String evaluation(Result result, Cost cost) {
        if (result.status() == Status.STOPPED) {
            return "Stopped early: the cost may be an estimate, and better levels than those compared with may exist.";
        }
        String comparison = result.comparison()
                .map(compared -> ", and is compared with "
                        + (compared.status() == Status.OPTIMAL ? "the proven optimum" : "the best levels found")
                        + (result.scenarios() > 0 ? " on the same scenarios" : ""))
                .orElse("");
        return "The cost is " + accuracy(result, cost) + comparison + ".";
    }

    private static String accuracy(Result result, Cost cost) {
        double halfWidth = cost.halfWidth().orElse(0);
        if (result.status() == Status.ESTIMATED || halfWidth > 0) {
            String margin = cost.total() > 0 ? Numbers.margin(halfWidth / cost.total()) : Numbers.cost(halfWidth);
            return "measured on " + Numbers.count(result.scenarios(), "sampled scenario") + ", to within " + margin
                    + " with 95% confidence";
        }
        return result.scenarios() > 1 ? "exact over all " + Numbers.count(result.scenarios(), "scenario") : "exact";
    }

    private static String holdout(Details.Holdout holdout, Status status) {
        return (status == Status.STOPPED ? "Stopped early: these unfinished levels" : "These levels")
                + " were fitted on the first " + Numbers.count(holdout.earlierPeriods(), "period")
                + ", where they cost " + Numbers.cost(holdout.fitted().total())
                + " against "
                + Numbers.cost(holdout.fittedWithoutTransshipment().total())
                + " without transshipment; all other figures are measured on the last "
                + Numbers.fixed(holdout.laterPeriods(), 0) + ", which the fit has not seen.";
    }

    private static String simulation(Result result, Details.Simulation simulation, Cost cost) {
        String spread = cost.halfWidth().isPresent()
                ? ", and lies within " + Numbers.cost(cost.halfWidth().getAsDouble())
                        + " of the long-run cost with 95% confidence"
                        + (simulation.replayed() ? ", if those periods are typical." : ".")
                : ", too few to say how near it is to the long-run cost.";
        return (result.status() == Status.STOPPED ? "Stopped early" : "An estimate") + ": the cost is the mean of "
                + Numbers.count(simulation.trace().size(), "period")
                + (simulation.replayed() ? " replayed from the history" : " of drawn demand") + spread;
    }

    private static String sweep(Status status, List<Details.SweepPoint> points) {
        return switch (status) {
            case OPTIMAL -> "The levels at every value are proven optimal.";
            case STOPPED ->
                "Stopped early, after " + Numbers.count(points.size(), "value")
                        + "; the status of each says how far it got.";
            case ESTIMATED ->
                "Estimates: each cost is measured on sampled scenarios, to within "
                        + Numbers.cost(points.stream()
                                .mapToDouble(point -> point.cost().halfWidth().orElse(0))
                                .max()
                                .orElse(0))
                        + " with 95% confidence.";
            default -> "Not all levels are proven optimal; the status of each value says which are.";
        };
    }

    private static String export(Details.Export export) {
        return "Wrote " + export.file().getFileName()
                + (export.sampled()
                        ? ", whose scenarios are a sample, so that its optimum is an estimate of the model's."
                        : ", which holds every scenario.");
    }
}
