package lateral.solver.transfers;

import java.util.List;
import lateral.core.Shipment;

/**
 * The best transfers that were found.
 *
 * @param shipments for each product, between the warehouses as its own network numbers them
 * @param cost of the transfers with their charges, and of the stock after them
 * @param lowerBound no transfers cost less; it may be minus infinity if the search was stopped
 */
public record TransferPlan(
        List<List<Shipment>> shipments, double cost, double lowerBound, Guarantee guarantee, Technique technique) {

    /** What the plan promises. */
    public enum Guarantee {
        /** The bound is within the tolerance of the cost. */
        OPTIMAL,
        /** The work allowed for a problem of this size did not bring them that close. */
        BOUNDED,
        STOPPED
    }

    /** The last step that was needed. */
    public enum Technique {
        CONVEX_FLOW,
        LOCAL_SEARCH,
        MIXED_INTEGER
    }

    public TransferPlan {
        shipments = List.copyOf(shipments);
    }
}
