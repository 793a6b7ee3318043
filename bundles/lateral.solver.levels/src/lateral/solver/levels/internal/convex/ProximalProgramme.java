package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lateral.solver.levels.internal.convex.Constraint.RowKind;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The subproblem of a bundle method: the minimum, within the region, of the highest cut plus a quadratic penalty on the
 * distance from a centre. Its dual is solved by an active-set method (Kiwiel 1986) that carries on from the last step,
 * which takes microseconds where a general solver would start again. Proofs never depend on its accuracy.
 */
final class ProximalProgramme {
    /** Cuts may be violated by this share of the predicted saving, since a trial point need not be exact. */
    private static final double VIOLATION_TOLERANCE = 0.02;

    private final Region region;
    private final InverseHessian hessian;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Constraint> cutRows = new ArrayList<>();
    /** Two for each coordinate, made when first violated. */
    private final @Nullable Constraint[] boundRows;

    private final ActiveSet active;
    private Cut centre;
    private int steps;

    /** The inverse Hessian must not change while this is in use. */
    ProximalProgramme(Region region, InverseHessian hessian, Cut centre) {
        this.region = region;
        this.hessian = hessian;
        this.centre = centre;
        boundRows = new @Nullable Constraint[2 * region.size()];
        Constraint first = add(centre);
        active = new ActiveSet(first, Math.max(first.norm * first.norm, 1e-9 * Math.abs(centre.value()) + 1e-100));
        if (region.total().isPresent()) {
            active.add(Constraint.total(hessian));
        }
    }

    List<Cut> cuts() {
        return cuts;
    }

    Constraint add(Cut cut) {
        // At most one more cut than coordinates is active, so this keeps those and twice as many that may return.
        if (cuts.size() >= 3 * region.size() + 40) {
            forgetLeastUsed();
        }
        Constraint row = Constraint.cut(cut.slope(), hessian);
        row.slack = depthOf(cut);
        row.lastUsed = steps;
        cuts.add(cut);
        cutRows.add(row);
        return row;
    }

    private double depthOf(Cut cut) {
        return Math.max(0, centre.value() - cut.heightAt(centre.point()));
    }

    private void forgetLeastUsed() {
        int oldest = -1;
        for (int k = 0; k < cutRows.size(); k++) {
            Constraint row = cutRows.get(k);
            if (!row.active && (oldest < 0 || row.lastUsed < cutRows.get(oldest).lastUsed)) {
                oldest = k;
            }
        }
        if (oldest >= 0) {
            cuts.remove(oldest);
            cutRows.remove(oldest);
        }
    }

    void moveCentre(Cut newCentre) {
        centre = newCentre;
        for (int k = 0; k < cuts.size(); k++) {
            cutRows.get(k).slack = depthOf(cuts.get(k));
        }
        for (Constraint row : active.members) {
            if (row.kind == RowKind.BOUND) {
                row.slack = room(row.coordinate, row.normal[row.coordinate] > 0);
            }
        }
    }

    private double room(int i, boolean upper) {
        return upper ? region.upper()[i] - centre.point()[i] : centre.point()[i] - region.lower()[i];
    }

    /** @param stepSize scales the step; 1 is the quasi-Newton step if there is one cut */
    double[] propose(double stepSize) {
        double[] step = new double[region.size()];
        // Each round activates a constraint. The limit ends any cycling, and leaves a usable point.
        for (int round = 0; round < 20 + 2 * region.size(); round++) {
            active.settle(stepSize);
            Arrays.fill(step, 0);
            for (Constraint row : active.members) {
                Vectors.addScaled(step, -stepSize * row.multiplier, row.image);
            }
            if (!activateViolatedBounds(step) && !activateWorstCut(step)) {
                break;
            }
        }
        steps++;
        double[] point = centre.point().clone();
        Arrays.setAll(point, i -> Double.isFinite(step[i]) ? point[i] + step[i] : point[i]);
        for (Constraint row : active.members) {
            row.lastUsed = steps;
            if (row.kind == RowKind.BOUND) {
                int i = row.coordinate;
                point[i] = row.normal[i] > 0 ? region.upper()[i] : region.lower()[i];
            }
        }
        return region.admit(point, hessian.inverseCurvature());
    }

    private boolean activateViolatedBounds(double[] step) {
        // With a fixed total, a whole set of bounds can contradict it, so they enter one by one.
        boolean singly = region.total().isPresent();
        boolean found = false;
        for (int i = 0; i < step.length && !(found && singly); i++) {
            boolean upper = step[i] > 0;
            if (Math.abs(step[i]) > room(i, upper) + 1e-9 * hessian.spread()[i]) {
                Constraint row = boundRow(i, upper);
                if (!row.active) {
                    row.slack = room(i, upper);
                    active.add(row);
                    found = true;
                }
            }
        }
        return found;
    }

    private Constraint boundRow(int i, boolean upper) {
        int index = 2 * i + (upper ? 1 : 0);
        Constraint row = boundRows[index];
        if (row == null) {
            row = Constraint.bound(i, upper, hessian);
            boundRows[index] = row;
        }
        return row;
    }

    private boolean activateWorstCut(double[] step) {
        double height = Double.NEGATIVE_INFINITY;
        double worstHeight = Double.NEGATIVE_INFINITY;
        Constraint worst = cutRows.get(0);
        for (Constraint row : cutRows) {
            double rowHeight = row.dot(step) - row.slack;
            if (row.active) {
                height = Math.max(height, rowHeight);
            } else if (rowHeight > worstHeight) {
                worstHeight = rowHeight;
                worst = row;
            }
        }
        if (!(worstHeight > height + VIOLATION_TOLERANCE * Math.abs(height))) {
            return false;
        }
        active.add(worst);
        return true;
    }

    /** How far the highest cut at a point lies below the centre's value. */
    double predictedSaving(double[] point) {
        double[] step = Vectors.difference(point, centre.point());
        double saving = Double.POSITIVE_INFINITY;
        for (Constraint row : cutRows) {
            saving = Math.min(saving, row.slack - row.dot(step));
        }
        return saving;
    }

    /** The weight of each cut in the last step. */
    double[] weights() {
        return cutRows.stream()
                .mapToDouble(row -> row.active ? row.multiplier : 0)
                .toArray();
    }
}
