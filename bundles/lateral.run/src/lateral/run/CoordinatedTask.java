package lateral.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import lateral.run.option.OptionValues;
import lateral.solver.levels.buying.Buying;

/**
 * A task for which some products of a catalogue depend on each other, as under a shared budget. Each of those gives a
 * part, one place decides on all parts, and each product then makes its answer from its decision. On a cluster only parts
 * and decisions travel, so there they must be small and {@link java.io.Serializable}.
 *
 * @param <A> its type of answer for one product
 * @param <P> what the decision needs to know of a product
 */
public interface CoordinatedTask<A extends Answer, P> extends Task<A> {

    /** What was decided for one product. */
    @FunctionalInterface
    interface Decision<A extends Answer> {
        /** @param product gives it again, which may mean loading it */
        A answer(Supplier<PlanningProblem> product, OptionValues options, Resources resources);
    }

    /**
     * @param each in the order of the parts
     * @param lowerBound on the sum of their costs; the answers have none of their own
     */
    record Decisions<A extends Answer>(List<Decision<A>> each, OptionalDouble lowerBound, Optional<Buying> buying) {
        public Decisions(List<Decision<A>> each, OptionalDouble lowerBound) {
            this(each, lowerBound, Optional.empty());
        }
    }

    boolean dependsOnOthers(PlanningProblem problem);

    /** May be called for several products at once, and fails as {@link #answer} does. */
    P part(PlanningProblem problem, OptionValues options, Resources resources);

    /** If the resources' progress is cancelled, it gives the best decisions so far. */
    Decisions<A> coordinate(List<P> parts, OptionValues options, Resources resources);

    /** For a model without products, whose warehouses may still depend on each other. */
    default A answerByItself(PlanningProblem problem, OptionValues options, Resources resources) {
        return coordinate(List.of(part(problem, options, resources)), options, resources)
                .each()
                .get(0)
                .answer(() -> problem, options, resources);
    }

    @Override
    default boolean suitsCatalogue() {
        return true;
    }
}
