package lateral.run.transfer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.JointTask;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.solver.transfers.TransferPlan;
import lateral.solver.transfers.TransferPlanner;

/**
 * A task that moves stock under the model's charges, limits and packs. It says what each product's stock is up against,
 * and what its answer makes of the transfers.
 *
 * @param <A> its type of answer for one product
 */
public interface TransferTask<A extends TransferAnswer> extends JointTask<A, TransferPart> {
    double DEFAULT_TOLERANCE = 1e-6;

    A answerFrom(TransferAccount account);

    @Override
    default boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return false;
    }

    @Override
    default boolean dependsOnOthers(PlanningProblem problem) {
        return TransferPart.sharesRoutes(problem.network());
    }

    /** The problem's network, with the shortage costs that its targets imply in an ordinary period. */
    static Network priced(PlanningProblem problem, OptionValues options, Resources resources) {
        Network plain = problem.model().network();
        Network priced = resources.planner(plain, options).withImpliedShortageCosts();
        return problem.network()
                .withFillRate(0)
                .withWarehouses(IntStream.range(0, plain.size())
                        .mapToObj(k -> priced.warehouse(k)
                                .withCapacity(problem.network().warehouse(k).capacity())
                                .withStock(problem.network().warehouse(k).stock())
                                .withArrivals(problem.network().warehouse(k).arrivals()))
                        .toList());
    }

    default A answerAlone(PlanningProblem problem, OptionValues options, Resources resources) {
        List<TransferPart> parts = List.of(part(problem, options, resources));
        TransferPlan plan = solve(parts, options, resources);
        return answers(parts, plan, bound(parts, plan)).get(0);
    }

    @Override
    default JointAnswers<A> answerTogether(List<TransferPart> parts, OptionValues options, Resources resources) {
        TransferPlan plan = solve(parts, options, resources);
        return new JointAnswers<>(answers(parts, plan, OptionalDouble.empty()), bound(parts, plan));
    }

    private static TransferPlan solve(List<TransferPart> parts, OptionValues options, Resources resources) {
        return TransferPlanner.plan(
                parts.stream().map(TransferPart::decided).toList(),
                options.find(CommonOptions.TOLERANCE).orElse(DEFAULT_TOLERANCE),
                resources.memory().orElse(Runtime.getRuntime().maxMemory()),
                resources.progress());
    }

    private static OptionalDouble bound(List<TransferPart> parts, TransferPlan plan) {
        return parts.stream().allMatch(TransferPart::isCostedAsDecided)
                ? Cost.ifFinite(plan.lowerBound())
                : OptionalDouble.empty();
    }

    private List<A> answers(List<TransferPart> parts, TransferPlan plan, OptionalDouble bound) {
        ChargeShares shares = new ChargeShares();
        List<TransferAccount> accounts = IntStream.range(0, parts.size())
                .mapToObj(k -> new TransferAccount(
                        parts.get(k),
                        new Accuracy(status(plan), method(plan), parts.get(k).scenarios()).withLowerBound(bound),
                        plan.shipments().get(k),
                        shares))
                .toList();
        return accounts.stream().map(account -> answerFrom(account)).toList();
    }

    private static RunStatus status(TransferPlan plan) {
        return switch (plan.guarantee()) {
            case OPTIMAL -> RunStatus.OPTIMAL;
            case BOUNDED -> RunStatus.BOUNDED;
            case STOPPED -> RunStatus.STOPPED;
        };
    }

    private static String method(TransferPlan plan) {
        return switch (plan.technique()) {
            case CONVEX_FLOW -> "network simplex on the convex flow problem";
            case LOCAL_SEARCH -> "local search with a Lagrangian bound";
            case MIXED_INTEGER -> "local search and mixed-integer programming";
        };
    }
}
