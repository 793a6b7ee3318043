package lateral.solver.levels.internal.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shares a depot's stock among today's orders by their curves: each unit, or each case, goes where it saves most. */
final class Claims {

    /** An order that can be split is judged in so many parts. */
    private static final int PARTS = 12;

    /** What a warehouse saves per unit if its order grows from one quantity to another. */
    private record Claim(int warehouse, double from, double to, double saving) {}

    private final List<OrderCurve> curves;
    private final int[] supplied;
    private final double[] wanted;
    private final List<Claim> claims = new ArrayList<>();

    /** @param wanted for every warehouse of the network */
    Claims(List<OrderCurve> curves, int[] supplied, double[] wanted) {
        this.curves = curves;
        this.supplied = supplied;
        this.wanted = wanted.clone();
    }

    double total() {
        return Arrays.stream(supplied).mapToDouble(i -> wanted[i]).sum();
    }

    /** What displays and orders that were fixed by hand ask for. */
    double required() {
        return Arrays.stream(supplied).mapToDouble(this::required).sum();
    }

    private double required(int i) {
        return Math.min(wanted[i], curves.get(i).sizes.down(0));
    }

    /** Sets the orders of those whom the depot supplies. */
    void share(double stock, double[] orders) {
        boolean enough = total() <= stock;
        Arrays.stream(supplied).forEach(i -> orders[i] = enough ? wanted[i] : 0);
        if (enough) {
            return;
        }
        if (claims.isEmpty()) {
            Arrays.stream(supplied).filter(i -> wanted[i] > 0).forEach(this::addClaims);
            claims.sort(Comparator.comparingDouble(claim -> -claim.saving));
        }
        double rest = stock;
        for (Claim claim : claims) {
            int i = claim.warehouse;
            double granted = curves.get(i).sizes.within(Math.min(claim.to, orders[i] + rest));
            if (orders[i] >= claim.from && granted > orders[i]) {
                rest -= granted - orders[i];
                orders[i] = granted;
            }
        }
    }

    /** The lower convex hull of its curve, so that a set-up cost is spread over the units that repay it. */
    private void addClaims(int i) {
        OrderCurve curve = curves.get(i);
        double from = required(i);
        if (from > 0) {
            claims.add(new Claim(i, 0, from, Double.POSITIVE_INFINITY));
        }
        double[] sizes = IntStream.rangeClosed(1, PARTS)
                .mapToDouble(part ->
                        part == PARTS ? wanted[i] : Math.min(wanted[i], curve.sizes.up(wanted[i] * part / PARTS)))
                .distinct()
                .toArray();
        for (double last = Double.POSITIVE_INFINITY; from < wanted[i]; ) {
            Claim best = new Claim(i, from, from, Double.NEGATIVE_INFINITY);
            for (double size : sizes) {
                double saving = size > from
                        ? Math.min(
                                last, (curve.at(from).cost(1) - curve.at(size).cost(1)) / (size - from))
                        : Double.NEGATIVE_INFINITY;
                best = saving > best.saving ? new Claim(i, from, size, saving) : best;
            }
            claims.add(best);
            from = best.to;
            last = best.saving;
        }
    }
}
