package lateral.run.answer;

import java.util.List;
import java.util.Optional;
import lateral.core.Network;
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
}
