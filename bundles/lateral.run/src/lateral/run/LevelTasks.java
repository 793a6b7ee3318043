package lateral.run;

import java.util.Optional;
import lateral.core.CostSplit;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Holdout;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Simulation;

/** The tasks that choose or judge stock levels for one model. */
final class LevelTasks {
    private final Model model;
    private final Request request;
    private final Progress progress;
    private final ResultDraft draft;
    private final Planner planner;

    LevelTasks(Model model, Request request, Progress progress, ResultDraft draft) {
        this.model = model;
        this.request = request;
        this.progress = progress;
        this.draft = draft;
        planner = new Planner(model.network(), Answers.settings(request), progress);
    }

    void optimize() {
        if (request.holdout().isPresent()) {
            holdout(request.holdout().getAsDouble());
            return;
        }
        // The quick one comes first, so that a run that is stopped has it too.
        Optional<Evaluation> alone =
                finished(planner.optimizeWithoutTransshipment().evaluation());
        Plan plan = planner.optimize();
        record(plan, alone);
        addSurface(plan.evaluation(), alone);
    }

    void allocate() {
        double supply = request.supply().orElseThrow();
        Optional<Evaluation> alone =
                finished(planner.allocateWithoutTransshipment(supply).evaluation());
        Plan plan = planner.allocate(supply);
        record(plan, alone);
        draft.allocation = Optional.of(new Details.Allocation(
                supply, Answers.finite(0 - plan.marginalCost().orElse(Double.NaN))));
    }

    void evaluate() {
        double[] levels = policy();
        Optional<Evaluation> alone = finished(planner.evaluateWithoutTransshipment(levels));
        if (!model.hasOptimum()) {
            record(planner.evaluate(levels), Optional.empty(), Optional.empty());
            draft.withoutTransshipment = alone.map(Answers::cost);
            return;
        }
        Comparison comparison = planner.compare(levels);
        Plan optimum = comparison.optimum();
        record(comparison.given(), Optional.empty(), Optional.of(optimum.evaluation()));
        draft.withoutTransshipment = alone.map(Answers::cost);
        draft.lowerBound = Answers.finite(optimum.lowerBound());
        draft.comparison = Optional.of(new Details.Comparison(
                Answers.cost(optimum.evaluation()),
                model.promise(Answers.status(optimum)),
                comparison.extraCost(),
                Answers.finite(comparison.extraCostHalfWidth()).orElse(0)));
        if (Answers.status(optimum) == Status.STOPPED) {
            draft.status = Status.STOPPED;
        }
        addSurface(optimum.evaluation(), Optional.of(comparison.given()));
    }

    void simulate() {
        Optional<Plan> plan = model.needsOptimum() ? Optional.of(planner.optimize()) : Optional.empty();
        double[] levels = plan.map(Plan::levels).orElseGet(this::policy);
        Simulation simulation = planner.simulate(levels, request.periods().orElseThrow());
        if (simulation.trace().isEmpty()) {
            return;
        }
        boolean unfinishedLevels = plan.map(Answers::status).equals(Optional.of(Status.STOPPED));
        draft.status = simulation.stopped() || unfinishedLevels ? Status.STOPPED : Status.ESTIMATED;
        draft.method = simulation.replayed() ? "replay of the history" : "simulation with drawn demand";
        draft.scenarios = simulation.trace().size();
        draft.cost = Optional.of(Answers.cost(simulation.cost(), simulation.halfWidth()));
        draft.warehouses = Answers.sites(model, simulation.warehouses(), Optional.empty(), Optional.empty());
        draft.flows = Answers.flows(model.network(), simulation.flows());
        draft.simulation = Optional.of(new Details.Simulation(
                simulation.replayed(),
                simulation.trace().stream().map(LevelTasks::period).toList()));
    }

    private void holdout(double share) {
        Holdout holdout = planner.holdout(share);
        Status fit = model.promise(Answers.status(holdout.fitted()));
        record(holdout.later(), Optional.of(holdout.laterAlone()), Optional.empty());
        if (fit == Status.STOPPED || Answers.status(holdout.laterAlone()) == Status.STOPPED) {
            draft.status = Status.STOPPED;
        }
        draft.holdout = Optional.of(new Details.Holdout(
                holdout.earlierPeriods(),
                holdout.laterPeriods(),
                Answers.cost(holdout.fitted().evaluation()),
                Answers.cost(holdout.fittedAlone().evaluation()),
                fit));
    }

    private double[] policy() {
        Policy policy = model.policy(request.policy());
        draft.request = request.naming(request.observation(), Optional.of(policy.name()));
        return policy.levels();
    }

    private void record(Plan plan, Optional<Evaluation> alone) {
        record(plan.evaluation(), alone, Optional.empty());
        draft.status = model.promise(Answers.status(plan));
        draft.lowerBound = Answers.finite(plan.lowerBound());
    }

    private void record(Evaluation evaluation, Optional<Evaluation> alone, Optional<Evaluation> optimum) {
        draft.status = model.promise(Answers.status(evaluation));
        draft.method = Answers.method(evaluation);
        draft.scenarios = evaluation.scenarios();
        draft.cost = Optional.of(Answers.cost(evaluation));
        draft.withoutTransshipment = alone.map(Answers::cost);
        draft.warehouses = Answers.sites(model, evaluation.warehouses(), alone, optimum);
        draft.flows = Answers.flows(model.network(), evaluation.flows());
    }

    /** The surface only illustrates the answer, so stopping it costs the picture and nothing else. */
    private void addSurface(Evaluation optimum, Optional<Evaluation> other) {
        if (model.network().size() == 2 && !progress.isCancelled()) {
            draft.surface =
                    CostSurface.around(optimum.levels(), other.orElse(optimum).levels(), model.network(), planner);
        }
    }

    private static Optional<Evaluation> finished(Evaluation evaluation) {
        return Answers.status(evaluation) == Status.STOPPED ? Optional.empty() : Optional.of(evaluation);
    }

    private static Details.Period period(Simulation.Period period) {
        CostSplit cost = period.cost();
        return new Details.Period(
                period.label(),
                cost.total(),
                cost.ordering(),
                cost.holding(),
                cost.shortage(),
                cost.transshipment(),
                period.ordered(),
                period.demand(),
                period.shipped(),
                period.leftover(),
                period.shortfall());
    }
}
