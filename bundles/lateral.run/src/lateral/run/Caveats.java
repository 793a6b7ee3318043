package lateral.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lateral.dsl.resolve.InstantDepot;
import lateral.forecast.AbsurdDemand;
import lateral.forecast.FarValue;
import lateral.run.RunDiagnostic.Grade;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.engine.support.Support;

/** What a run must say beside its answer, where that answer could be taken for more than it is. */
public final class Caveats {
    /** The cost of a result that has it is only a lower bound. */
    public static final String TERMS_LEFT_OUT = "terms-left-out";

    private static final String LEFT_OUT = "left-out";
    private static final String TARGET_MISSED = "target-missed";
    /** The language notes it too, but a run says it only where it bears on the answer. */
    public static final String INSTANT_DEPOT = "instant-depot";

    private static final String LATE_ORDERS = "late-orders";
    private static final String ORDERS_IN_STOCK = "orders-in-stock";

    private static final String NO_DEMAND_DATA = "no-demand-data";
    private static final String ABSURD_DEMAND = "absurd-demand";
    private static final String STOCK_HANDED_OVER = "stock-handed-over";
    private static final String UNEVEN_STOCK = "uneven-stock";
    private static final String CALENDAR_RANGE = "calendar-range";
    private static final String BUDGET_SHORT = "budget-short";
    private static final String LEAST_VALUE = "least-value";
    private static final int MOST_NAMED = 3;

    /** Those that a report repeats beside its figures. */
    public static final Set<String> OF_THE_FIGURES = Set.of(
            TARGET_MISSED, BUDGET_SHORT, LEAST_VALUE, INSTANT_DEPOT, UNEVEN_STOCK, NO_DEMAND_DATA, ABSURD_DEMAND);

    private static final Set<Question> SHIPPING_AFTER_DEMAND =
            EnumSet.of(Question.OPTIMIZE, Question.PROJECT, Question.SIMULATE, Question.BACKTEST, Question.ALLOCATE);

    private Caveats() {}

    /**
     * @param told what reading the model has found
     * @throws lateral.core.UnsolvableException if the task refuses a feature of the problem
     */
    public static List<RunDiagnostic> before(Request request, PlanningProblem problem, List<RunDiagnostic> told) {
        List<RunDiagnostic> found = new ArrayList<>();
        request.task().question().ifPresent(question -> {
            found.addAll(leftOut(request, question, problem));
            OpenOrders.noteOnLateOnes(problem.network())
                    .filter(any -> question == Question.OPTIMIZE || question == Question.ALLOCATE)
                    .ifPresent(note -> found.add(about(request, LATE_ORDERS, Grade.INFO, note)));
            OpenOrders.noteOnUncountedOnes(problem.network())
                    .filter(any -> question == Question.OPTIMIZE)
                    .ifPresent(note -> found.add(about(request, LATE_ORDERS, Grade.WARNING, note)));
            named(UnevenStock.stores(problem.network()), ", ")
                    .filter(any -> question == Question.OPTIMIZE || question == Question.PROJECT)
                    .ifPresent(
                            where -> found.add(
                                    about(
                                            request,
                                            UNEVEN_STOCK,
                                            Grade.WARNING,
                                            "There is more stock at " + where
                                                    + " than will sell there soon. A depot's rule counts it all the same, and so buys too little for its other stores. 'forecast auto' allows for where stock lies.")));
            BuyingCaveats.onVans(problem)
                    .filter(any -> question == Question.OPTIMIZE)
                    .ifPresent(note -> found.add(about(request, LEFT_OUT, Grade.WARNING, note)));
            instantDepot(request, problem)
                    .filter(any -> SHIPPING_AFTER_DEMAND.contains(question))
                    .ifPresent(found::add);
        });
        OpenOrders.noteOnEarlyOnes(problem.model(), request.options())
                .ifPresent(note -> found.add(about(request, ORDERS_IN_STOCK, Grade.INFO, note)));
        noteOnMissingData(problem).ifPresent(note -> found.add(about(request, NO_DEMAND_DATA, Grade.WARNING, note)));
        noteOnAbsurdDemand(problem)
                .filter(any -> request.task()
                        .question()
                        .filter(question -> question != Question.REDISTRIBUTE)
                        .isPresent())
                .ifPresent(note -> found.add(about(request, ABSURD_DEMAND, Grade.WARNING, note)));
        noteOnFarValue(request, problem)
                .filter(any -> told.stream()
                        .noneMatch(known -> known.code().equals(CALENDAR_RANGE) && known.severity() == Grade.WARNING))
                .ifPresent(note -> found.add(about(request, CALENDAR_RANGE, Grade.WARNING, note)));
        Handover.note(problem.model(), problem.network(), request.options())
                .filter(any -> problem.paths().isPresent())
                .ifPresent(note -> found.add(about(request, STOCK_HANDED_OVER, Grade.INFO, note)));
        return found;
    }

    public static List<RunDiagnostic> after(Request request, Answer answer) {
        List<RunDiagnostic> found = new ArrayList<>();
        List<String> missed = answer.missedTargets();
        if (!missed.isEmpty()) {
            found.add(about(
                    request,
                    TARGET_MISSED,
                    Grade.WARNING,
                    "This plan misses its fill-rate target: " + String.join("; ", missed) + "."));
        }
        answer.buying().ifPresent(buying -> {
            BuyingCaveats.onBudget(buying)
                    .ifPresent(note -> found.add(about(request, BUDGET_SHORT, Grade.WARNING, note)));
            named(BuyingCaveats.onLeastValues(buying), "; ")
                    .ifPresent(note -> found.add(about(request, LEAST_VALUE, Grade.WARNING, note + ".")));
        });
        return found;
    }

    private static List<RunDiagnostic> leftOut(Request request, Question question, PlanningProblem problem) {
        Set<Feature> features = features(problem);
        features.removeIf(feature -> !request.task().meets(feature, problem, request.options()));
        question.require(features);
        Map<String, Set<String>> sentences = new TreeMap<>();
        for (Feature feature : features) {
            Support support = question.support(feature);
            if (support.kind() == Support.Kind.WARNS) {
                sentences
                        .computeIfAbsent(
                                feature == Feature.TRANSFER_TERMS ? TERMS_LEFT_OUT : LEFT_OUT,
                                code -> new LinkedHashSet<>())
                        .add(support.sentence());
            }
        }
        return sentences.entrySet().stream()
                .map(code -> about(request, code.getKey(), Grade.WARNING, String.join(" ", code.getValue())))
                .toList();
    }

    private static Set<Feature> features(PlanningProblem problem) {
        Set<Feature> features = Feature.of(problem.network());
        if (problem.model().forecast().isPresent()) {
            features.add(Feature.FORECAST);
        }
        if (problem.oneOfMany()
                && !problem.network()
                        .withAllRoutesInstant()
                        .transferTerms()
                        .withPack(0)
                        .isEmpty()) {
            features.add(Feature.SHARED_TRIPS);
        }
        if (SerialDemand.matters(problem)) {
            features.add(Feature.BUSY_SPELLS);
        }
        return features;
    }

    private static Optional<String> noteOnMissingData(PlanningProblem problem) {
        List<String> names = IntStream.range(0, problem.network().size())
                .filter(problem::lacksData)
                .mapToObj(i -> problem.network().warehouse(i).name())
                .toList();
        return named(names, ", ")
                .map(
                        where -> "Nothing is known of the demand at " + where
                                + ", so it counts as 0 and has no fill rate. Say what it is 'like', or give it a forecast. If it sells no more, say when it 'closes'. A depot takes 'demand 0'.");
    }

    private static Optional<String> noteOnAbsurdDemand(PlanningProblem problem) {
        List<String> cells = problem.model().forecast().stream()
                .flatMap(basis -> AbsurdDemand.in(basis).stream())
                .map(cell -> OpenOrders.plain(cell.demand()) + " at "
                        + problem.network().warehouse(cell.warehouse()).name() + " in " + cell.period()
                        + ", where it is otherwise at most " + OpenOrders.plain(cell.usualMost()))
                .toList();
        return named(cells, "; ")
                .map(where -> "The history has a demand of " + where
                        + ". If that is a slip or will not happen again, correct or empty the cell.");
    }

    /** Reading the calendar looks only a few periods ahead, and cannot know which ones a run will plan. */
    private static Optional<String> noteOnFarValue(Request request, PlanningProblem problem) {
        return problem.paths()
                .flatMap(coming -> problem.model()
                        .forecast()
                        .flatMap(basis -> FarValue.in(
                                basis,
                                Arrays.stream(ComingForecast.periodsToPlan(problem.model(), request.options()))
                                        .limit(coming.periods().size())
                                        .toArray())))
                .map(far -> "'" + far.column() + "' is " + OpenOrders.plain(far.value()) + " in " + far.period()
                        + ", but during the history it lay between " + OpenOrders.plain(far.least()) + " and "
                        + OpenOrders.plain(far.most())
                        + ", so the forecast cannot know its effect. Check the value, and judge the order yourself.");
    }

    private static Optional<String> named(List<String> all, String separator) {
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(separator, all.subList(0, Math.min(MOST_NAMED, all.size())))
                        + (all.size() > MOST_NAMED ? separator + "and " + (all.size() - MOST_NAMED) + " more" : ""));
    }

    /** Without lead times it is the paper's model, in which a planner expects that. */
    private static Optional<RunDiagnostic> instantDepot(Request request, PlanningProblem problem) {
        return InstantDepot.in(problem.model())
                .map(found -> about(
                        request,
                        INSTANT_DEPOT,
                        problem.network().longestLeadTime() > 0 ? Grade.WARNING : Grade.INFO,
                        found.message()));
    }

    private static RunDiagnostic about(Request request, String code, Grade grade, String message) {
        return new RunDiagnostic(code, grade, request.model(), 0, 0, message);
    }
}
