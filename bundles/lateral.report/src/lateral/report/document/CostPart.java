package lateral.report.document;

import lateral.run.Cost;

/** What a cost is paid for, in the order in which the parts are always shown. */
public enum CostPart {
    ORDERING("Ordering"),
    HOLDING("Holding"),
    SHORTAGE("Shortage"),
    TRANSSHIPMENT("Transshipment");

    private final String label;

    CostPart(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public double of(Cost cost) {
        return switch (this) {
            case ORDERING -> cost.ordering();
            case HOLDING -> cost.holding();
            case SHORTAGE -> cost.shortage();
            case TRANSSHIPMENT -> cost.transshipment();
        };
    }
}
