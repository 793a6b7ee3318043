package lateral.run.backtest;

import java.util.List;

/** A way to set levels that a backtest plays. */
public enum Strategy {
    /** The model's own: from its forecast, or else from all earlier periods. */
    PLAN("plan"),
    /** The model's own with every route closed. */
    ALONE("alone"),
    /** Fitted once, on the periods before the first that is tested. */
    FIXED("fixed"),
    /** From the last few like periods. */
    RECENT("recent"),
    /** From the period's real demand. */
    FORESIGHT("foresight");

    /** Those that the plan is compared with. */
    public static final List<Strategy> BASELINES = List.of(ALONE, FIXED, RECENT, FORESIGHT);

    private final String key;

    Strategy(String key) {
        this.key = key;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return key;
    }
}
