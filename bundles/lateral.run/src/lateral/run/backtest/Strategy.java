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
    /** A moving average with safety stock, tuned on the periods before the test. */
    SPREADSHEET("spreadsheet"),
    /** One of the model's, if the request names it. */
    POLICY("policy"),
    /** From the period's real demand. */
    FORESIGHT("foresight");

    /** The baselines that every result has, however old it is. */
    public static final List<Strategy> BASELINES = List.of(ALONE, FIXED, RECENT, FORESIGHT);

    /** What a planner could do instead of using the plan. */
    public static final List<Strategy> RIVALS = List.of(POLICY, SPREADSHEET, RECENT, FIXED);

    private final String key;

    Strategy(String key) {
        this.key = key;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return key;
    }
}
