package lateral.run;

import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Location;

/**
 * How one warehouse fares. Quantities are means per period, except in a redistribution, where the level is the
 * observed stock and the demand the observed one.
 *
 * @param leftover what remains after redistribution
 * @param shortfall what is still missing after redistribution
 * @param cost its share of the total; transshipment is charged to the sender
 * @param levelWithoutTransshipment its best level if it had to stand alone
 * @param optimum in an evaluation, how it fares under the optimal levels
 * @param source where it is declared
 */
public record Site(
        String name,
        double level,
        double order,
        double fillRate,
        double stockoutProbability,
        double demand,
        double demandSd,
        double sent,
        double received,
        double leftover,
        double shortfall,
        double cost,
        OptionalDouble levelWithoutTransshipment,
        Optional<Optimum> optimum,
        Optional<Location> location,
        Position source) {

    /** The warehouse's level, and its share of the cost, when all levels are optimal. */
    public record Optimum(double level, double cost) {}

    /** Level less demand, before anything is shipped. Below zero it is a shortage. */
    public double surplus() {
        return level - demand;
    }
}
