package lateral.solver.levels.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.demand.Demand;
import lateral.core.demand.Outcomes;

/** The demand for a slow mover: a few units at most, from independent discrete laws. */
public record RareDemand(List<Outcomes> outcomes) {
    /** With a higher mean demand per warehouse the cost is nearly smooth, and the total decides about shortages. */
    private static final double HIGHEST_MEAN = 2;
    /** A law with more values has too heavy a tail to tilt. */
    private static final int MOST_OUTCOMES = 1000;
    /** The search for {@link Bottlenecks} is cubic. At this size it takes about as long as drawing a sample. */
    private static final int MOST_WAREHOUSES = 200;

    public static Optional<RareDemand> of(Demand demand) {
        double total = IntStream.range(0, demand.size())
                .mapToDouble(i -> demand.distribution(i).mean())
                .sum();
        if (demand.history().isPresent()
                || demand.correlation().isPresent()
                || demand.size() > MOST_WAREHOUSES
                || total > HIGHEST_MEAN * demand.size()) {
            return Optional.empty();
        }
        List<Outcomes> listed = new ArrayList<>();
        for (int i = 0; i < demand.size(); i++) {
            demand.distribution(i).outcomes(MOST_OUTCOMES).ifPresent(listed::add);
        }
        return listed.size() == demand.size() ? Optional.of(new RareDemand(listed)) : Optional.empty();
    }
}
