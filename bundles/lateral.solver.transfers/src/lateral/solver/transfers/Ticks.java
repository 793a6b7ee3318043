package lateral.solver.transfers;

/**
 * Counts quantities in whole multiples of a power of ten, so that flows add up exactly and decimals stay as they were
 * written.
 *
 * @param perUnit how many ticks make one unit
 */
record Ticks(double perUnit) {
    /** More than any flow, and small enough to add a few. */
    static final long UNLIMITED = Long.MAX_VALUE / 8;

    /** Far finer than any tolerance, and three digits short of what a double holds. */
    private static final int DIGITS = 12;
    /** What those three digits leave of a tick. */
    private static final double ROUNDING = 1e-3;
    /** How close a computed quantity must be to one with four decimals to be taken for it. */
    private static final double NOISE = 1e-8;

    /** @param largest no quantity is above it */
    static Ticks upTo(double largest) {
        return new Ticks(Math.pow(10, largest > 0 ? Math.min(100, DIGITS - Math.ceil(Math.log10(largest))) : 0));
    }

    /** Takes the rounding error out of a quantity that was solved for. */
    static double tidy(double quantity) {
        double round = Math.rint(quantity * 1e4) / 1e4;
        return Math.abs(round - quantity) <= NOISE * Math.abs(quantity) ? round : quantity;
    }

    /** The most ticks that fit into a quantity. */
    long within(double quantity) {
        return Math.min(UNLIMITED, (long) Math.floor(quantity * perUnit + ROUNDING));
    }

    double units(long ticks) {
        return ticks / perUnit;
    }
}
