package lateral.solver.levels.internal.terms;

/** The best order from each position on one order day, given what each position is worth after it. Lower values are better. */
public final class OrderChoice {

    private final Lots lots;
    private final double[] after;
    private final int floor;

    /** For each cell, the best of those that lie a whole number of cases above it, or at it; -1 if none is allowed. */
    private final int[] targets;

    /** @param floor a position below this cell must order, and reach it */
    public OrderChoice(Lots lots, double[] after, int floor) {
        this.lots = lots;
        this.after = after;
        this.floor = floor;
        targets = new int[after.length];
        for (int cell = after.length - 1; cell >= 0; cell--) {
            int above = cell + lots.multiple() < after.length ? targets[cell + lots.multiple()] : -1;
            boolean allowed = cell >= floor && cell <= lots.top();
            targets[cell] = allowed && (above < 0 || after[cell] <= after[above]) ? cell : above;
        }
    }

    /** The cell that the best order would reach; -1 if no order fits. */
    int target(int cell) {
        int least = cell + lots.least();
        return least >= targets.length
                ? -1
                : targets[least < 0 ? Math.floorMod(least, Math.min(targets.length, lots.multiple())) : least];
    }

    /** The value with that order, infinite if there is none. */
    double ordering(int cell) {
        int target = target(cell);
        return target < 0 ? Double.POSITIVE_INFINITY : lots.setup() + after[target];
    }

    boolean mustOrder(int cell) {
        return cell < floor && target(cell) >= 0;
    }

    boolean orders(int cell) {
        return cell < after.length && (mustOrder(cell) || cell >= 0 && ordering(cell) < after[cell]);
    }

    /** Before the order. Above the grid the values go on as they end. With lost sales there is no position below nothing. */
    public double value(int cell, boolean lost) {
        int last = after.length - 1;
        if (cell > last) {
            return after[last] + (cell - last) * Math.max(0, after[last] - after[last - 1]);
        }
        int real = lost && lots.grid().first() == 0 ? Math.max(0, cell) : cell;
        return orders(real) ? ordering(real) : after[Math.max(0, real)];
    }

    /** Between the cells. */
    public double valueAt(double position, boolean lost) {
        double place = lots.grid().cell(position);
        int cell = (int) Math.floor(place);
        return (cell + 1 - place) * value(cell, lost) + (place - cell) * value(cell + 1, lost);
    }

    /** What to order at any position, before it is rounded up to the terms. */
    public double wantedAt(double position) {
        int cell = (int) Math.rint(lots.grid().cell(position));
        if (!orders(cell)) {
            return 0;
        }
        return lots.multiple() > 1
                ? (target(cell) - cell) * lots.grid().step()
                : lots.grid().position(target(cell)) - position;
    }
}
