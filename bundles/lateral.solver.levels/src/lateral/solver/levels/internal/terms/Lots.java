package lateral.solver.levels.internal.terms;

import lateral.core.Warehouse;
import lateral.solver.engine.Link;

/**
 * The orders that a warehouse may place, in the cells of a grid.
 *
 * @param least the smallest order; a multiple of the next
 * @param multiple 1 also if the real one is finer than the grid
 * @param top the highest cell that an order may reach; negative if there is none
 */
public record Lots(PositionGrid grid, double setup, int least, int multiple, int top) {

    private static final double ROUNDING = 1e-6;

    /** As near as the grid allows. */
    public static Lots of(PositionGrid grid, Warehouse warehouse) {
        Link supply = Link.supply(warehouse);
        double top = Math.floor(grid.cell(warehouse.capacity()) + ROUNDING);
        return new Lots(
                grid,
                supply.charge(),
                Math.max(1, (int) Math.round(supply.smallest() / grid.step())),
                multiple(grid, supply),
                (int) Math.min(grid.size() - 1, top));
    }

    /** No tighter than the real ones, at positions between the cells too. */
    static Lots relaxed(PositionGrid grid, Link supply, double capacity) {
        double top = Math.ceil(grid.cell(capacity) - ROUNDING);
        return new Lots(
                grid, supply.charge(), (int) (supply.smallest() / grid.step() + ROUNDING), multiple(grid, supply), (int)
                        Math.min(grid.size() - 1, top));
    }

    private static int multiple(PositionGrid grid, Link supply) {
        double cells = supply.multiple() / grid.step();
        return Math.abs(cells - Math.rint(cells)) < ROUNDING ? Math.max(1, (int) Math.rint(cells)) : 1;
    }

    /** The least order that covers so many cells. */
    int roundUp(int cells) {
        return Math.max(least, (cells + multiple - 1) / multiple * multiple);
    }

    /** The first cell at or above a position, as far as an order can be sure to reach it. */
    public int floor(double position) {
        return (int) Math.max(0, Math.min(top - multiple + 1, Math.ceil(grid.cell(position) - ROUNDING)));
    }

    /** No order is allowed. */
    public Lots closed() {
        return new Lots(grid, setup, least, multiple, -1);
    }
}
