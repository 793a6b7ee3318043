package lateral.core;

import java.io.Serializable;

/**
 * What all products of one order sell in a usual period. It tells how often that order is worth placing.
 *
 * @param value at their ordering costs
 * @param holding what it costs to hold that much for a period
 */
public record Turnover(double value, double holding) implements Serializable {
    public Turnover plus(Turnover other) {
        return new Turnover(value + other.value, holding + other.holding);
    }
}
