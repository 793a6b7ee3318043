package lateral.solver.levels.buying;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the products sell on average, against the money that each order day brings. */
record UsualSpend(List<JointOrder> orders) {
    private Stream<Line> lines() {
        return orders.stream().flatMap(order -> order.lines.stream()).filter(line -> line.price() > 0);
    }

    /** The share of the periods in which anything may be ordered. */
    private double orderDays() {
        BitSet days = new BitSet();
        lines().forEach(line -> days.or(line.sales().days()));
        return (double) Math.max(1, days.cardinality()) / Quoter.DAYS;
    }

    double perOrderDay() {
        return lines().mapToDouble(line -> line.price() * line.sales().demand()).sum() / orderDays();
    }

    /**
     * What money is worth in the long run, beyond itself. If a budget cannot buy all that sells, the lowest margins go without, and the
     * best of those sets its worth. Otherwise it is 0.
     */
    double scarcity(double budget) {
        double rest = budget * orderDays();
        for (Line line : lines().sorted(
                        Comparator.comparingDouble(line -> -line.sales().margin() / line.price()))
                .toList()) {
            rest -= line.price() * line.sales().demand();
            if (rest < 0) {
                return line.sales().margin() / line.price();
            }
        }
        return 0;
    }
}
