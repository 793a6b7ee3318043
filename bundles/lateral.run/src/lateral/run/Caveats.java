package lateral.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lateral.core.Network;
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
    private static final String INSTANT_DEPOT = "instant-depot";
    private static final String LATE_ORDERS = "late-orders";
    private static final String ORDERS_IN_STOCK = "orders-in-stock";

    /** Those that a report repeats beside its figures. */
    public static final Set<String> OF_THE_FIGURES = Set.of(TARGET_MISSED, INSTANT_DEPOT);

    private static final Set<Question> SHIPPING_AFTER_DEMAND =
            EnumSet.of(Question.OPTIMIZE, Question.SIMULATE, Question.BACKTEST, Question.ALLOCATE);

    private Caveats() {}

    /** @throws lateral.core.UnsolvableException if the task refuses a feature of the problem */
    public static List<RunDiagnostic> before(Request request, PlanningProblem problem) {
        List<RunDiagnostic> found = new ArrayList<>();
        request.task().question().ifPresent(question -> {
            found.addAll(leftOut(request, question, problem));
            OpenOrders.noteOnLateOnes(problem.network())
                    .filter(any -> question == Question.OPTIMIZE || question == Question.ALLOCATE)
                    .ifPresent(note -> found.add(about(request, LATE_ORDERS, Grade.INFO, note)));
            instantDepot(request, problem.network())
                    .filter(any -> SHIPPING_AFTER_DEMAND.contains(question))
                    .ifPresent(found::add);
        });
        OpenOrders.noteOnEarlyOnes(problem.model(), request.options())
                .ifPresent(note -> found.add(about(request, ORDERS_IN_STOCK, Grade.INFO, note)));
        return found;
    }

    public static List<RunDiagnostic> after(Request request, Answer answer) {
        List<String> missed = answer.missedTargets();
        return missed.isEmpty()
                ? List.of()
                : List.of(about(
                        request,
                        TARGET_MISSED,
                        Grade.WARNING,
                        "This plan misses its fill-rate target: " + String.join("; ", missed) + "."));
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
                && !problem.network().transferTerms().withPack(0).isEmpty()) {
            features.add(Feature.SHARED_TRIPS);
        }
        if (SerialDemand.matters(problem)) {
            features.add(Feature.BUSY_SPELLS);
        }
        return features;
    }

    /** Without lead times it is the paper's model, in which a planner expects that. */
    private static Optional<RunDiagnostic> instantDepot(Request request, Network network) {
        return IntStream.range(0, network.size())
                .filter(from -> !network.demand().isHistorical(from)
                        && network.demand().distribution(from).mean() == 0)
                .filter(from -> IntStream.range(0, network.size())
                        .anyMatch(to -> to != from && network.routes().isOpen(from, to)))
                .mapToObj(
                        depot -> about(
                                request,
                                INSTANT_DEPOT,
                                network.longestLeadTime() > 0 ? Grade.WARNING : Grade.INFO,
                                network.warehouse(depot).name()
                                        + " has no demand of its own, and serves others by routes. Its shipments are taken to arrive after the customer has come, and still in time for the sale. If customers do not wait for them, the others hold too little and the fill rates are too high."))
                .findFirst();
    }

    private static RunDiagnostic about(Request request, String code, Grade grade, String message) {
        return new RunDiagnostic(code, grade, request.model(), 0, 0, message);
    }
}
