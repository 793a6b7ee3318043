package lateral.solver.engine.support;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import lateral.core.Network;
import lateral.core.Shortages;

/** Something that a model can say, and that not every {@link Question} can honour. */
public enum Feature {
    LEAD_TIMES("lead times", network -> network.longestLeadTime() > 0),
    BACKORDERS("backorders", network -> network.shortages() == Shortages.BACKORDERED),
    OPEN_ORDERS("open orders", network -> network.warehouses().stream().anyMatch(site -> site.onOrder() > 0)),
    TARGETS("fill-rate targets", Network::hasTargets),
    TRANSFER_TERMS(
            "charges, limits and packs", network -> !network.transferTerms().isEmpty()),
    ORDER_TERMS("the terms of an order", Network::hasOrderTerms),
    DISPLAY(
            "a display",
            network ->
                    network.warehouses().stream().anyMatch(site -> site.terms().display() > 0)),
    DEPOTS("depots", Network::hasDepots),
    TRANSIT("routes with a transit time", network -> !network.transitRoutes().isEmpty()),
    SHARED_PURCHASES(
            "suppliers' set-up costs, least values and budgets",
            network -> network.purchasing().isShared()),
    /** A network does not tell, since it is one product's. */
    SHARED_TRIPS("trips that products share", network -> false),
    /** A network does not tell, since a forecast of one period looks like a history. */
    FORECAST("a forecast", network -> false),
    /** It takes a statistical test to tell. */
    BUSY_SPELLS("busy periods in a row in a plain history", network -> false);

    private final String words;
    private final Predicate<Network> presence;

    Feature(String words, Predicate<Network> presence) {
        this.words = words;
        this.presence = presence;
    }

    /** Those that a network shows. The set may be changed. */
    public static Set<Feature> of(Network network) {
        Set<Feature> features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !feature.presence.test(network));
        return features;
    }

    public String words() {
        return words;
    }
}
