package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import lateral.core.demand.Demand;

/** How much the demand that is drawn from distributions varies. A history's part is not counted. */
public final class Spreads {
    private Spreads() {}

    /** Each warehouse's standard deviation, or zero if the history serves it. */
    static double[] ofWarehouses(Demand demand) {
        double[] spreads = new double[demand.size()];
        Arrays.setAll(
                spreads,
                i -> demand.isHistorical(i) ? 0 : demand.distribution(i).standardDeviation());
        return spreads;
    }

    /** How much each independent normal score adds to the total. Their squares sum to about its variance. */
    public static double[] ofSources(Demand demand) {
        double[] spreads = ofWarehouses(demand);
        return demand.correlation().isPresent() ? demand.correlation().get().influenceOn(spreads) : spreads;
    }
}
