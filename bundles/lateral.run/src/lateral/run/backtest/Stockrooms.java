package lateral.run.backtest;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Units;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.run.backtest.Stockroom.PeriodOutcome;

/** The stock of every strategy. All start alike. */
final class Stockrooms {
    private final Map<Strategy, Stockroom> rooms = new EnumMap<>(Strategy.class);

    /** @param recent the demand just before the first period that is played */
    Stockrooms(Network network, History recent) {
        Demand demand = network.demand().withHistory(recent);
        double[] usual = IntStream.range(0, network.size())
                .mapToDouble(i -> demand.distribution(i).mean())
                .map(mean -> network.units() == Units.WHOLE ? Math.rint(mean) : mean)
                .toArray();
        for (Strategy strategy : Strategy.values()) {
            rooms.put(strategy, network.linksPeriods() ? new TransitStock(network, usual) : new PromptStock(network));
        }
    }

    /** The strategies do not affect each other, so the executor may run them side by side. */
    Map<Strategy, PeriodOutcome> play(PlannedPeriod period, Executor executor) {
        Map<Strategy, CompletableFuture<PeriodOutcome>> running = new EnumMap<>(Strategy.class);
        period.rules().forEach((strategy, rule) -> {
            Stockroom room = Objects.requireNonNull(rooms.get(strategy));
            running.put(
                    strategy,
                    CompletableFuture.supplyAsync(() -> room.play(rule.apply(room), period.real()), executor));
        });
        Map<Strategy, PeriodOutcome> outcomes = new EnumMap<>(Strategy.class);
        running.forEach((strategy, outcome) -> outcomes.put(strategy, outcome.join()));
        return outcomes;
    }
}
