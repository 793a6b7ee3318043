package lateral.model.check;

/** Hears what the checks find. For a network that came from a text, it also knows where each value was written. */
public interface Reporter {
    void report(Code code, Subject subject, String message);

    /** Whether something has been reported that {@link Code#rulesOutAnswers}. */
    boolean hasErrors();

    /** Equal for values that were written once, such as a default, so that they are also reported once. */
    default Object origin(Subject subject) {
        return subject;
    }

    /** Whether a value is a default for all warehouses, and so a poor place for what is wrong with one. */
    default boolean isShared(Subject subject) {
        return false;
    }

    /** Such as " on line 4", to follow "already listed". Empty if there is no text. */
    default String onLine(Subject subject) {
        return "";
    }

    /** Whether a value can be a cost or a quantity. One that cannot is reported. */
    default boolean requireAmount(double value, Subject subject, String what) {
        if (requireNumber(value, subject, what)) {
            Amounts.check(value, what, (code, message) -> report(code, subject, message));
        }
        return Amounts.isValid(value);
    }

    /** Once there are errors, NaN is passed over: it then stands for a value whose fault has been reported. */
    default boolean requireNumber(double value, Subject subject, String what) {
        if (Double.isNaN(value) && !hasErrors()) {
            report(Code.OUT_OF_RANGE, subject, what + " is not a number.");
        }
        return !Double.isNaN(value);
    }
}
