package lateral.core;

final class Quantities {
    private Quantities() {}

    static double[] checkedCopy(double[] quantities, String what) {
        double[] copy = quantities.clone();
        for (double quantity : copy) {
            if (!(quantity >= 0 && Double.isFinite(quantity))) {
                throw new IllegalArgumentException(what + " must be finite and not negative.");
            }
        }
        return copy;
    }
}
