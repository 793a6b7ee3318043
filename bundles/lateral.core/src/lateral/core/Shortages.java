package lateral.core;

/** What becomes of demand that cannot be met in its own period. */
public enum Shortages {
    /** The customer goes away, which costs p once. */
    LOST,
    /** The customer waits, which costs p in every period of waiting. */
    BACKORDERED
}
