package lateral.run.backtest;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a fill-rate target fared on periods that the plans had not seen.
 *
 * @param warehouse the one that owes it; empty for the whole network
 * @param halfWidth the 95% confidence half-width of the fill rate that was reached; empty if it cannot be told
 */
public record TestedTarget(Optional<String> warehouse, double target, double reached, OptionalDouble halfWidth) {
    private static final double ROUNDING = 1e-9;

    public boolean held() {
        return reached >= target - ROUNDING;
    }

    /** Plans that just meet a target on average miss it in half of all tests, but rarely by more than this. */
    public boolean isWithinChance() {
        return reached + halfWidth.orElse(0) >= target - ROUNDING;
    }
}
