package lateral.solver.levels.internal;

import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.TransferTerms;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.approach.Trials;

/** Charges, limits and packs make the cost of levels lumpy. These are the smooth networks that a search can work with. */
final class Trips {
    /** Beyond a level that is seldom exceeded, demand lies about this many of its standard deviations further. */
    private static final double USUAL_SHORTAGE = 0.5;

    private Trips() {}

    static boolean matter(Network network) {
        return !network.transferTerms().isEmpty() && network.routes().openCount() > 0;
    }

    /** Terms only add to a cost, so the optimum without them is a lower bound. */
    static Network withoutTerms(Network network) {
        return network.withTransferTerms(TransferTerms.NONE);
    }

    /** Each charge is spread over a usual load, as in slope scaling (Kim and Pardalos 1999). */
    static Network perUnit(Network network) {
        return withoutTerms(network).withRoutes(Routes.of(network.size(), (from, to) -> {
            if (!network.routes().isOpen(from, to)) {
                return Routes.CLOSED;
            }
            Link route = Link.route(network, from, to);
            Distribution law = network.demand().distribution(to);
            double shortage = Math.max(
                    law.isDiscrete() ? Math.min(1, law.quantile(1)) : 0, USUAL_SHORTAGE * law.standardDeviation());
            double load = Math.min(route.limit(), Math.max(route.multiple(), shortage > 0 ? shortage : law.mean()));
            return load > 0 && load >= route.multiple() ? route.unitCost() + route.charge() / load : Routes.CLOSED;
        }));
    }

    /** Trials whose best levels are those of the smooth network, and whose figures are real. */
    static Trials trials(Trials plain) {
        return new Trials() {
            @Override
            public Evaluation best(Network priced, double[] start, double tolerance) {
                return plain.at(
                        priced, plain.best(perUnit(priced), start, tolerance).levels());
            }

            @Override
            public Evaluation at(Network priced, double[] levels) {
                return plain.at(priced, levels);
            }

            @Override
            public boolean isSampled() {
                return plain.isSampled();
            }

            @Override
            public double effort() {
                return plain.effort();
            }
        };
    }
}
