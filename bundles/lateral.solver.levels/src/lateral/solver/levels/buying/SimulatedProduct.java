package lateral.solver.levels.buying;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;
import lateral.solver.levels.review.MinMax;

/** A product's part in a simulation of shared purchases. */
public final class SimulatedProduct {
    private static final String STRATEGY = "policy";

    private final Network network;
    private final OrderUpTo policy;
    private final boolean given;
    private final Bidder bidder;
    private final Network priced;
    private final Settings settings;
    private final int periods;

    /**
     * @param planner for the network's {@link OrderCycle#usual usual cycle}
     * @param given a policy to play in place of the best
     */
    public SimulatedProduct(
            Network network,
            Planner planner,
            Optional<Policy> given,
            int periods,
            Settings settings,
            Progress progress) {
        this.network = network;
        this.given = given.isPresent();
        Optional<Evaluation> plan = given.isPresent()
                ? Optional.empty()
                : Optional.of(planner.optimize().evaluation());
        policy = plan.map(Services::policy).orElseGet(() -> MinMax.rules(given.orElseThrow()));
        Network priced = planner.withImpliedShortageCosts();
        bidder = new Bidder(network, priced, plan.map(Evaluation::warehouses).orElse(List.of()), settings, progress);
        this.priced = priced;
        this.settings = settings;
        this.periods = periods;
    }

    /** Its play, if it is the product with this number. With one seed, all that have laws of their own would be busy in the same periods. */
    public Play start(int number) {
        long seed = number == 0 ? settings.seed() : Seeds.derive(settings.seed(), number);
        return new Play(Job.run(
                network,
                settings.withThreads(1),
                Progress.NONE,
                job -> new Simulator(job, Shipping.by(priced), policy, periods, seed)));
    }

    public final class Play implements Player {
        private final Simulator simulator;

        private Play(Simulator simulator) {
            this.simulator = simulator;
        }

        @Override
        public Map<String, Bid> bids() {
            State state = simulator.state();
            Network opening = state.asOpeningOf(network.withWarehouses(network.warehouses().stream()
                    .map(site -> site.withTerms(
                            site.terms().withDays(site.terms().days().seenFrom(state.period()))))
                    .toList()));
            return Map.of(
                    STRATEGY,
                    given ? bidder.bidAsGiven(opening, simulator.wanted()) : bidder.bid(opening, simulator.wanted()));
        }

        @Override
        public void play(Map<String, Purchase> purchases) {
            purchases.values().forEach(purchase -> simulator.play(purchase.instead(policy, network), purchase::paidIn));
        }

        /** At least one period must have been played. */
        public Simulation result() {
            return simulator.result();
        }
    }
}
