package lateral.core;

/** What becomes of stock that is left at the end of the period. */
public enum Horizon {
    /** There is one period, and leftovers are worth nothing. */
    SINGLE,
    /** The period repeats for ever: leftovers are carried over, and {@link Shortages} says what becomes of unmet demand. */
    REPEATING
}
