package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.List;
import lateral.solver.levels.internal.convex.Constraint.RowKind;

/**
 * The working set of an active-set method (Nocedal and Wright, Numerical Optimization, 16.5): the constraints that bind
 * a step, and their best multipliers λ: those that minimise ½ |Σ λ·normal|² + Σ λ·slack / stepSize,
 * are not negative, and for the cuts sum to one.
 */
final class ActiveSet {
    final List<Constraint> members = new ArrayList<>();

    private final GrowingCholesky factor = new GrowingCholesky();
    /** Added to the products of cuts. Their multipliers have a fixed sum, so it only keeps the matrix regular. */
    private final double padding;

    ActiveSet(Constraint firstCut, double padding) {
        this.padding = padding;
        add(firstCut);
        firstCut.multiplier = 1;
    }

    void add(Constraint added) {
        members.add(added);
        double[] row = new double[members.size()];
        for (int k = 0; k < row.length; k++) {
            Constraint member = members.get(k);
            row[k] = added.kind == RowKind.BOUND ? added.dot(member.image) : member.dot(added.image);
            row[k] += member.kind == RowKind.CUT && added.kind == RowKind.CUT ? padding : 0;
        }
        factor.add(row);
        added.active = true;
        added.multiplier = 0;
    }

    /** Moves the multipliers towards their optimum, and drops every constraint whose multiplier reaches zero. */
    void settle(double stepSize) {
        while (true) {
            double[] target = unconstrainedMultipliers(stepSize);
            double fraction = 1;
            int blocking = -1;
            for (int k = 0; k < target.length; k++) {
                Constraint member = members.get(k);
                if (member.kind != RowKind.TOTAL && target[k] < 0) {
                    double reached = member.multiplier / (member.multiplier - target[k]);
                    blocking = reached < fraction ? k : blocking;
                    fraction = Math.min(fraction, reached);
                }
            }
            for (int k = 0; k < target.length; k++) {
                Constraint member = members.get(k);
                member.multiplier += fraction * (target[k] - member.multiplier);
                member.multiplier = member.kind == RowKind.TOTAL ? member.multiplier : Math.max(0, member.multiplier);
            }
            if (blocking < 0) {
                return;
            }
            members.remove(blocking).active = false;
            factor.remove(blocking);
        }
    }

    private double[] unconstrainedMultipliers(double stepSize) {
        double[] cuts = new double[members.size()];
        double[] multipliers = new double[members.size()];
        for (int k = 0; k < cuts.length; k++) {
            cuts[k] = members.get(k).kind == RowKind.CUT ? 1 : 0;
            multipliers[k] = -members.get(k).slack / stepSize;
        }
        factor.forward(cuts);
        factor.forward(multipliers);
        Vectors.addScaled(multipliers, (1 - Vectors.dot(cuts, multipliers)) / Vectors.dot(cuts, cuts), cuts);
        factor.backward(multipliers);
        return multipliers;
    }
}
