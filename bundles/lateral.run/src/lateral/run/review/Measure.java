package lateral.run.review;

/** What a projection tells of each period, and of all its periods together. */
public enum Measure {
    DEMAND("demand"),
    /** The units that are ordered from outside. */
    PURCHASED("purchased"),
    /** Their ordering cost, without set-up costs. */
    SPEND("spend"),
    /** On hand at the end, or on the way from a depot. */
    STOCK("stock"),
    STOCK_VALUE("stockValue"),
    /** The demand that is not met in its own period. */
    SHORTFALL("shortfall");

    private final String key;

    Measure(String key) {
        this.key = key;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return key;
    }

    /** Whether periods add up. Otherwise the last one stands for all. */
    boolean accumulates() {
        return this != STOCK && this != STOCK_VALUE;
    }
}
