package lateral.run.review;

/**
 * An exception: something at one warehouse that needs the planner's look.
 *
 * @param value the cost at stake
 * @param message says what is the matter, without the warehouse's name
 */
public record Alert(Kind kind, String warehouse, double value, String message) {
    public enum Kind {
        /** It will probably run out before an order can arrive. At stake is the cost of those shortages. */
        STOCKOUT("stockout"),
        /** It holds over twice its maximum. At stake is the cost of holding the surplus until it is sold. */
        EXCESS("excess"),
        /** An open order is past its date. At stake are the shortages if it never comes. */
        OVERDUE("overdue"),
        /** A depot cannot send what is wanted. At stake are the shortages if the missing units are needed. */
        SHORT_DEPOT("short-depot"),
        /** Its history is missing or has a slip. At stake is today's order. */
        DATA("data");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        /** Its name in JSON and CSV. */
        public String key() {
            return key;
        }
    }
}
