package lateral.run.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import lateral.dsl.ResolvedModel;
import lateral.run.CoordinatedTask.Decision;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.OptionValues;

/**
 * Does a {@link Pipeline}'s work on single products, wherever their rows are. It may keep their whole answers to itself,
 * and give back only their costs.
 */
public interface ProductExecutor {

    /**
     * @param options as the task has completed them for this product
     * @param part what the coordinating stage needs of a product that waits for it, and so has no answer yet
     */
    record Outcome(ProductResult result, OptionValues options, Optional<Object> part) {}

    /** A product that has waited, with what was decided for it. */
    record Decided(String name, Decision<?> decision) {}

    /** Reads something off a product that has been loaded. */
    @FunctionalInterface
    interface Survey<T> extends Serializable {
        Optional<T> of(ResolvedModel product);
    }

    /** What a survey gives for those of these products that have no errors, in their order. */
    <T extends Serializable> List<T> survey(List<String> products, Class<T> type, Survey<T> survey);

    /** What {@link Pipeline#solve} gives for every product, in the model's order. */
    List<Outcome> solve(Learnt learnt);

    /** What {@link Pipeline#finish} gives for each of the products that have waited, in their order. */
    List<ProductResult> finish(List<Decided> products, Learnt learnt);
}
