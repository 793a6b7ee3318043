package lateral.model.check;

import java.util.function.BiConsumer;

/** The range of costs and quantities. */
public final class Amounts {
    /** Leaves room to multiply costs by quantities, and to square the result, without overflow. */
    public static final double LARGEST = 1e50;

    public static final String TOO_LARGE = " is too large to calculate with: the limit is 1e50.";

    /** Far more than the rounding error of a calculation such as 0.1 * 30, and far less than a fraction that anyone means. */
    static final double ROUNDING = 1e-9;

    private Amounts() {}

    static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= ROUNDING;
    }

    public static boolean isValid(double value) {
        return value >= 0 && value <= LARGEST;
    }

    /** Tells of a value that is negative or too large. */
    public static void check(double value, String what, BiConsumer<Code, String> faults) {
        if (value < 0) {
            faults.accept(Code.NEGATIVE_VALUE, what + " is " + Phrases.number(value) + ", but cannot be negative.");
        } else if (value > LARGEST) {
            faults.accept(Code.OUT_OF_RANGE, what + TOO_LARGE);
        }
    }
}
