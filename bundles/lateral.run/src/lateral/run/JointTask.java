package lateral.run;

import java.util.List;
import java.util.OptionalDouble;
import lateral.run.option.OptionValues;

/**
 * A coordinated task whose parts are whole products, so that deciding on them gives the answers too. It needs them all
 * on one machine.
 *
 * @param <A> its type of answer for one product
 * @param <P> what it keeps of a product until then
 */
public interface JointTask<A extends Answer, P> extends CoordinatedTask<A, P> {

    /**
     * An answer for each part, in their order.
     *
     * @param lowerBound on the sum of their costs; the answers have none of their own
     */
    record JointAnswers<A>(List<A> answers, OptionalDouble lowerBound) {}

    /** If the resources' progress is cancelled, it gives the best answers so far. */
    JointAnswers<A> answerTogether(List<P> parts, OptionValues options, Resources resources);

    @Override
    default Decisions<A> coordinate(List<P> parts, OptionValues options, Resources resources) {
        JointAnswers<A> joint = answerTogether(parts, options, resources);
        return new Decisions<>(
                joint.answers().stream()
                        .<Decision<A>>map(answer -> (product, sameOptions, share) -> answer)
                        .toList(),
                joint.lowerBound());
    }
}
