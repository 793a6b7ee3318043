package lateral.solver.levels.internal.terms;

import java.util.List;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.TransferTerms;
import lateral.core.demand.Demand;

/** Takes one warehouse out of its network. */
public final class Alone {
    private Alone() {}

    public static Network of(Network network, int i) {
        return new Network(
                List.of(network.warehouse(i).withSource(Optional.empty())),
                Routes.none(1),
                Demand.independent(network.demand().distribution(i)),
                network.horizon(),
                network.units(),
                network.shortages(),
                0,
                TransferTerms.NONE);
    }
}
