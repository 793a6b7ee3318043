package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import lateral.core.Network;
import lateral.solver.levels.period.Inventory;

/** How a network is run: order up to the levels, and ship only what exceeds the hold-back. */
public record StockRule(double[] levels, double[] holdBack) {

    /** Nothing is held back. */
    public static StockRule of(double[] levels) {
        return new StockRule(levels, new double[levels.length]);
    }

    public StockRule withLevels(double[] other) {
        return new StockRule(other, holdBack);
    }

    public StockRule withHoldBack(double[] other) {
        return new StockRule(levels, other);
    }

    boolean holdsBack() {
        return Arrays.stream(holdBack).anyMatch(quantity -> quantity > 0);
    }

    /**
     * At the levels, with orders in transit as even as in the long run. From all stock on hand, a warehouse that often sells
     * out would go on ordering in waves. Orders are whole where demand is, so that no fraction of a unit is left in stock.
     */
    Inventory settled(Network network) {
        Inventory inventory = Inventory.empty(network);
        for (int i = 0; i < levels.length; i++) {
            int leadTime = network.warehouse(i).leadTime();
            double even = Math.min(network.demand().distribution(i).mean(), levels[i] / (leadTime + 1));
            boolean discrete = network.demand().distribution(i).isDiscrete();
            for (int ahead = 0; ahead < leadTime; ahead++) {
                inventory.expect(i, ahead, discrete ? Math.floor((ahead + 1) * even) - Math.floor(ahead * even) : even);
            }
            inventory.setNetStock(i, Math.max(0, levels[i] - inventory.position(i)));
        }
        return inventory;
    }
}
