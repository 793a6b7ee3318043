package lateral.run.answer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.core.Network;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.levels.TargetOutcome;

/**
 * A fill rate that is owed, and what it costs. {@link TargetOutcome} explains the figures.
 *
 * @param warehouse the one that owes it; empty for the whole network
 */
public record TargetResult(
        Optional<String> warehouse, double target, double reached, double shortageCost, double pointCost) {

    public static List<TargetResult> of(Network network, List<TargetOutcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> new TargetResult(
                        outcome.warehouse().stream()
                                .mapToObj(index -> network.warehouse(index).name())
                                .findAny(),
                        outcome.target(),
                        outcome.reached(),
                        outcome.shortageCost(),
                        outcome.pointCost()))
                .toList();
    }

    public boolean isMet() {
        return FillRateTarget.isMet(target, reached);
    }

    /** In words, for those that are missed. */
    public static List<String> missed(List<TargetResult> targets) {
        return targets.stream()
                .filter(result -> !result.isMet())
                .map(result -> String.format(
                        Locale.ROOT,
                        "%s reaches %.2f%% of the %.2f%% asked for",
                        result.warehouse().orElse("the network"),
                        100 * result.reached(),
                        100 * result.target()))
                .toList();
    }
}
