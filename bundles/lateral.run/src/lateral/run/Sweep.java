package lateral.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.UnsolvableException;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;

/** Optimises at each value of one parameter, starting from the levels at the value before. */
final class Sweep {
    private final Model first;
    private final Request request;
    private final Progress progress;
    private final ResultDraft draft;
    private final SweepRange range;
    private final List<Details.SweepPoint> points = new ArrayList<>();
    private final Set<List<Object>> reported = new HashSet<>();

    /** @param first the model at the first value */
    Sweep(Model first, Request request, Progress progress, ResultDraft draft) {
        this.first = first;
        this.request = request;
        this.progress = progress;
        this.draft = draft;
        range = request.sweep().orElseThrow();
    }

    void run() {
        double[] values = range.values();
        first.diagnostics().forEach(found -> reported.add(identity(found)));
        // A range that leaves what the model allows mostly does so at its far end. Better to hear of it now.
        soundAt(values[values.length - 1]);
        for (int k = 0; k < values.length && (k == 0 || !progress.isCancelled()); k++) {
            solve(k == 0 ? first : soundAt(values[k]), values[k], "Value " + (k + 1) + " of " + values.length);
        }
        draft.status = points.size() < values.length
                ? Status.STOPPED
                : Answers.weakest(
                        points.stream().map(Details.SweepPoint::status).toArray(Status[]::new));
        draft.sweep = Optional.of(points);
    }

    private void solve(Model model, double value, String stage) {
        Planner planner = new Planner(model.network(), Answers.settings(request), new Staged(progress, stage));
        try {
            Plan alone = planner.optimizeWithoutTransshipment();
            Plan plan = points.isEmpty()
                    ? planner.optimize()
                    : planner.optimize(points.get(points.size() - 1).levels().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
            Evaluation best = plan.evaluation();
            if (points.isEmpty()) {
                draft.method = Answers.method(best);
                draft.scenarios = best.scenarios();
                draft.warehouses = Answers.sites(model, best.warehouses(), Optional.empty(), Optional.empty());
            }
            double demand =
                    best.warehouses().stream().mapToDouble(Service::meanDemand).sum();
            double unmet =
                    best.warehouses().stream().mapToDouble(Service::shortfall).sum();
            points.add(new Details.SweepPoint(
                    value,
                    model.promise(Answers.status(plan)),
                    Answers.cost(best),
                    Answers.finite(plan.lowerBound()),
                    Answers.status(alone) == Status.STOPPED
                            ? Optional.empty()
                            : Optional.of(Answers.cost(alone.evaluation())),
                    demand > 0 ? Math.max(0, 1 - unmet / demand) : 1,
                    best.flows().stream().mapToDouble(Shipment::quantity).sum(),
                    Arrays.stream(plan.levels()).boxed().toList()));
        } catch (UnsolvableException e) {
            throw new UnsolvableException(e.reason(), at(value) + e.getMessage());
        }
    }

    /** A finding that other values share is reported once, with the value at which it was met. */
    private Model soundAt(double value) {
        Model model = first.with(range.parameter(), value);
        model.diagnostics().stream()
                .filter(found -> reported.add(identity(found)))
                .map(found -> new Diagnostic(
                        found.code(),
                        found.severity(),
                        found.file(),
                        found.line(),
                        found.column(),
                        at(value) + found.message()))
                .forEach(draft.diagnostics::add);
        model.requireSound();
        if (model.network().size() != first.network().size()) {
            throw new Rejection(
                    Status.INVALID_MODEL,
                    "model-changed",
                    request.model(),
                    "The model was edited while the sweep ran. Run it again.");
        }
        return model;
    }

    private String at(double value) {
        return "At " + range.parameter() + " = "
                + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + ": ";
    }

    private static List<Object> identity(Diagnostic found) {
        return List.of(found.code(), found.severity(), found.position());
    }

    /** Says how far the sweep is before what the solver is doing. */
    private record Staged(Progress whole, String stage) implements Progress {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public void report(String phase, double bestCost, double gap) {
            whole.report(stage + ": " + phase, bestCost, gap);
        }
    }
}
