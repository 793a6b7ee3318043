package lateral.report.page;

import java.util.Optional;
import lateral.report.internal.Numbers;
import lateral.run.Cost;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.task.RedistributeTask;
import lateral.run.task.SimulateTask;

/** The sentences in which several tasks say how exact their answer is. */
final class Exactness {
    /** A gap below this is an artefact of floating point. */
    private static final double ROUNDING = 1e-9;

    private Exactness() {}

    /**
     * The warning by which the first release said that its long-run cost was only a lower bound. Only results stored
     * by it have one, and its redistributions and simulations were right all the same.
     */
    static Optional<RunDiagnostic> caveat(Result result) {
        Task<?> task = result.request().task();
        return task instanceof RedistributeTask || task instanceof SimulateTask
                ? Optional.empty()
                : result.diagnostics().stream()
                        .filter(found -> found.code().equals("carry-over"))
                        .findFirst();
    }

    /** What stands in place of any other promise in a result with a {@link #caveat}. */
    static Optional<String> onlyABound(PlanAnswer answer, Result result) {
        return caveat(result)
                .filter(found -> !answer.accuracy().isStopped())
                .map(found -> "Only a bound: the cost is " + ofCost(answer)
                        + " if every period starts at these levels, which it need not, so other levels may do better.");
    }

    /** @param choice what was chosen, such as "levels" */
    static String ofOptimum(PlanAnswer answer, Result result, String choice) {
        if (answer.accuracy().followsPaths()) {
            return ForecastPage.ofOrders(answer);
        }
        if (answer.accuracy().lowerBound().isEmpty() && !answer.accuracy().isStopped()) {
            return "The cost is " + ofCost(answer)
                    + ". It is part of one plan for all products, and has no proof of its own.";
        }
        double total = answer.performance().cost().total();
        double bound = answer.accuracy().lowerBound().orElse(0);
        double gap = total > 0 ? Math.max(0, 1 - bound / total) : 0;
        boolean linked = linksPeriods(answer);
        boolean rules = WarehouseFigure.MAXIMUM.appliesTo(answer.warehouses());
        String rivals = linked ? "policy of any kind" : "other " + choice;
        if (!answer.performance().targets().isEmpty()) {
            rivals += linked ? " that meets the targets" : " that meet the targets";
        }
        String proof = linked && bound <= 0 && total > 0
                ? "no useful lower bound is known"
                : "no " + rivals + " can " + (gap > ROUNDING ? "save more than " + Numbers.margin(gap) : "cost less");
        if (linked
                && answer.accuracy().status() == RunStatus.ESTIMATED
                && (rules || WarehouseResult.anyHasLeadTime(answer.warehouses()))) {
            return "The best " + (rules ? "rules" : "levels") + " found, not proven optimal: their cost is "
                    + ofCost(answer) + ". A policy without fixed " + (rules ? "rules" : "levels") + " may do better, "
                    + (bound > 0
                            ? "but with the same confidence no " + rivals + " costs less than " + Numbers.cost(bound)
                                    + (gap > ROUNDING ? ", which is " + Numbers.margin(gap) + " below." : ".")
                            : "and no useful lower bound is known.");
        }
        return switch (answer.accuracy().status()) {
            case OPTIMAL ->
                "Proven optimal" + scope(result) + ": the cost is " + ofCost(answer) + ", and " + proof + ".";
            case ESTIMATED ->
                "An estimate: the cost is " + ofCost(answer)
                        + (answer.performance().cost().halfWidth().orElse(0) > 0
                                ? ", and with the same confidence "
                                : "; with 95% confidence ")
                        + proof + ".";
            case STOPPED ->
                "Stopped early, so these are only the best levels so far: their cost may be an estimate, and "
                        + (bound > 0
                                ? "the lower bound stands at " + Numbers.cost(bound) + ", a gap of "
                                        + Numbers.margin(gap)
                                : "there is no lower bound yet")
                        + ".";
            default -> "Not proven optimal: the cost is " + ofCost(answer) + ", and " + proof + ".";
        };
    }

    /** With lead times or backorders. A lower bound then holds for all policies, whether they use levels or not. */
    private static boolean linksPeriods(PlanAnswer answer) {
        return WarehouseFigure.LEAD_TIME.appliesTo(answer.warehouses());
    }

    /** Follows "optimal". */
    static String scope(Result result) {
        return result.forecastPeriod().isPresent() ? " for this forecast" : "";
    }

    /** Completes "the cost is". A sample whose scenarios all cost the same has no spread, but is not exact for that. */
    static String ofCost(PlanAnswer answer) {
        Cost cost = answer.performance().cost();
        long scenarios = answer.accuracy().scenarios();
        double halfWidth = cost.halfWidth().orElse(0);
        if (answer.accuracy().status() != RunStatus.ESTIMATED && halfWidth <= 0) {
            return scenarios > 1 ? "exact over all " + Numbers.count(scenarios, "scenario") : "exact";
        }
        String sample = "measured on "
                + Numbers.count(scenarios, answer.accuracy().isSimulated() ? "simulated period" : "sampled scenario");
        if (halfWidth <= 0) {
            return sample + ", and every sample gave the same cost";
        }
        String margin = cost.total() > 0 ? Numbers.margin(halfWidth / cost.total()) : Numbers.cost(halfWidth);
        return sample + ", to within " + margin + " with 95% confidence";
    }
}
