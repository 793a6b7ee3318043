package lateral.run.transfer;

import java.util.OptionalDouble;
import lateral.run.answer.Flow;

/**
 * What a trip carries of one product.
 *
 * @param packs empty if the product has none
 * @param charge its share of the trip's charge, by what it gains
 * @param saving by how much the expected holding and shortage cost would rise if it alone stayed behind
 */
public record Load(Flow flow, OptionalDouble packs, double charge, OptionalDouble saving) {

    /** For a flow that was planned without charges and packs. */
    public static Load plain(Flow flow) {
        return new Load(flow, OptionalDouble.empty(), 0, OptionalDouble.empty());
    }

    public double cost() {
        return flow.cost() + charge;
    }
}
