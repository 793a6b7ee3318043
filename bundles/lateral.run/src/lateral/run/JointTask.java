package lateral.run;

import java.util.List;
import java.util.OptionalDouble;
import lateral.run.option.OptionValues;

/**
 * A task for which some products of a catalogue depend on each other. Those are set aside while the others are answered
 * one by one, and are then answered together.
 *
 * @param <A> its type of answer for one product
 * @param <P> what it keeps of a product until then
 */
public interface JointTask<A extends Answer, P> extends Task<A> {

    /**
     * An answer for each part, in their order.
     *
     * @param lowerBound on the sum of their costs; the answers have none of their own
     */
    record JointAnswers<A>(List<A> answers, OptionalDouble lowerBound) {}

    boolean dependsOnOthers(PlanningProblem problem);

    /** May be called for several products at once, and fails as {@link #answer} does. */
    P part(PlanningProblem problem, OptionValues options, Resources resources);

    /** If the resources' progress is cancelled, it gives the best answers so far. */
    JointAnswers<A> answerTogether(List<P> parts, OptionValues options, Resources resources);

    @Override
    default boolean suitsCatalogue() {
        return true;
    }
}
