package lateral.core.series;

import java.util.List;
import java.util.Optional;

/**
 * What the words {@code like}, {@code replaces}, {@code opens} and {@code closes} say of one product or warehouse.
 *
 * @param <T> how another of its kind is given
 * @param share of the demand of the one that it is like
 */
public record Lineage<T>(Optional<T> like, double share, List<T> replaces, Lifespan lifespan) {
    public Lineage {
        replaces = List.copyOf(replaces);
        if (!(share > 0 && Double.isFinite(share))) {
            throw new IllegalArgumentException("A share of another's demand must be above 0.");
        }
    }

    public static <T> Lineage<T> none() {
        return new Lineage<>(Optional.empty(), 1, List.of(), Lifespan.ALWAYS);
    }
}
