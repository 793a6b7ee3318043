package lateral.run.pipeline;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lateral.core.Turnover;
import lateral.core.series.PeerTrend;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.ProductLoader;
import lateral.forecast.Peers;
import lateral.solver.levels.buying.OrderCycle;

/**
 * What each product of a catalogue is told of the others before it is solved.
 *
 * @param turnovers by supplier and warehouse, what the products of each order sell together
 */
public record Learnt(PeerTrend peers, Map<String, Map<String, Turnover>> turnovers) implements Serializable {
    public static final Learnt NOTHING = new Learnt(PeerTrend.NONE, Map.of());

    /** One product's part in the turnovers. */
    record Supplied(String supplier, Map<String, Turnover> turnovers) implements Serializable {
        static Optional<Supplied> of(ResolvedModel model) {
            return model.network()
                    .purchasing()
                    .supplier()
                    .map(seller -> new Supplied(seller.name(), OrderCycle.turnovers(model.network())));
        }
    }

    static Learnt from(ProductLoader catalogue, ProductExecutor executor, boolean withOrders) {
        Map<String, Map<String, Turnover>> turnovers = new HashMap<>();
        if (withOrders && catalogue.sharesOrders()) {
            for (Supplied product : executor.survey(catalogue.products(), Supplied.class, Supplied::of)) {
                Map<String, Turnover> sums = turnovers.computeIfAbsent(product.supplier, first -> new HashMap<>());
                product.turnovers.forEach((warehouse, part) -> sums.merge(warehouse, part, Turnover::plus));
            }
        }
        return new Learnt(
                catalogue.forecastsFromSales()
                        ? Peers.trend(executor.survey(
                                Peers.sample(catalogue.products()),
                                Peers.ProductTotals.class,
                                model -> model.forecast().map(Peers.ProductTotals::of)))
                        : PeerTrend.NONE,
                turnovers);
    }

    /** A product that was loaded by itself, among the others. */
    public Loading told(Loading alone) {
        return new Loading(
                alone.model().map(model -> ProductLoader.among(ProductLoader.among(model, peers), turnoversOf(model))),
                alone.diagnostics(),
                alone.files());
    }

    private Map<String, Turnover> turnoversOf(ResolvedModel model) {
        return model.network()
                .purchasing()
                .supplier()
                .map(seller -> turnovers.getOrDefault(seller.name(), Map.of()))
                .orElse(Map.of());
    }
}
