package lateral.tables;

/** Why a row is left out. */
public enum Omission {
    NO_DATA("totals or notes", "It is a total or a note."),
    FILTERED("not passing 'where'", "It does not pass the filter."),
    SUBTOTAL("subtotals", "It is a subtotal of other rows."),
    OTHER_PRODUCT("products that the model lacks", "It names no product of the model."),
    OTHER_WAREHOUSE("warehouses that the model lacks", "It names no warehouse of the model."),
    NOT_SERVED("other warehouses", "The model takes no demand from the history for its warehouse."),
    OTHER_PERIOD(
            "other periods",
            "Its period is left out: it lies outside 'since' and 'until', is incomplete, or is a subtotal."),
    UNSOLD("never sold", "The history has no row for its product."),
    EARLIER_COUNT("earlier counts", "Its warehouse has a later count."),
    UNUSABLE("not usable", "Its stock is blocked or has expired."),
    NOT_OPEN("not open", "Its order is cancelled, a draft, or has been received.");

    private final String label;
    private final String sentence;

    Omission(String label, String sentence) {
        this.label = label;
        this.sentence = sentence;
    }

    /** For a list of what was left out. */
    public String label() {
        return label;
    }

    /** Said of one row. */
    public String sentence() {
        return sentence;
    }
}
