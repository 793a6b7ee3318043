package lateral.run.transfer;

import java.util.List;
import lateral.core.Network;
import lateral.run.PlanningProblem;
import lateral.solver.transfers.ProductStock;
import lateral.solver.transfers.Stockpoint;

/**
 * One product that is ready for the solver.
 *
 * @param decided its stock, with the costs on which transfers are decided
 * @param reported the same with the costs that a result shows
 * @param scenarios how many its demand rests on, 0 for a law
 */
public record TransferPart(PlanningProblem problem, ProductStock decided, List<Stockpoint> reported, long scenarios) {

    /** Whether a product uses routes without a transit time that have a charge or a limit, which it shares with the others. */
    public static boolean sharesRoutes(Network network) {
        return !network.transferTerms().withPack(0).isEmpty();
    }

    /** Whether the solver's cost is the one that the result shows, so that its bound can be shown too. */
    boolean isCostedAsDecided() {
        return reported.equals(decided.points());
    }
}
