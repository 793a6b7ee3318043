package lateral.run.answer;

import java.util.List;
import java.util.OptionalDouble;
import lateral.run.Cost;

/**
 * What transshipment saves per period.
 *
 * @param halfWidth the 95% confidence half-width of the saving: 0 when exact, empty when it cannot be told
 */
public record Saving(double total, OptionalDouble halfWidth) {
    /** Two ways to work out the same cost differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    /**
     * The cost without transshipment is exact, and the solver measures a sampled cost as its difference from that on the
     * same scenarios. So the saving is just as uncertain as the cost. With lead times and lost sales both are simulated, and their errors are taken as independent, though common demand makes them cancel in part.
     */
    public static Saving of(Cost cost, Cost alone) {
        if (cost.equals(alone) && cost.transshipment() == 0) {
            // Where no route pays, both are the same simulation.
            return new Saving(0, cost.halfWidth().isPresent() ? OptionalDouble.of(0) : cost.halfWidth());
        }
        double halfWidth = Math.hypot(
                cost.halfWidth().orElse(Double.NaN), alone.halfWidth().orElse(0));
        double saved = alone.total() - cost.total();
        return new Saving(Math.abs(saved) > ROUNDING * Math.abs(alone.total()) ? saved : 0, Cost.ifFinite(halfWidth));
    }

    /** As {@link Cost#sum}. */
    public static Saving sum(List<Saving> savings) {
        return new Saving(
                savings.stream().mapToDouble(Saving::total).sum(),
                Cost.ifFinite(savings.stream()
                        .mapToDouble(saving -> saving.halfWidth().orElse(Double.NaN))
                        .sum()));
    }

    /** Whether it was sampled, and its interval includes 0. */
    public boolean isWithinNoise() {
        return halfWidth.orElse(0) > 0 && Math.abs(total) <= halfWidth.orElse(0);
    }
}
