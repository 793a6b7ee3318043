package lateral.solver.levels.internal.cost;

import java.util.Optional;
import lateral.solver.levels.internal.convex.CornerSolver.SumLimit;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * A limit on a sum of levels, as a steep charge for exceeding it. The simplex can then start on the wrong side, and its
 * minimum is still a lower bound for the levels that keep the limit.
 */
final class Hinge implements Obstacle {
    private final SumLimit limit;
    private final double perturbation;
    private final double charge;
    /** Of the whole cost. It includes the charge while the limit is exceeded. */
    private final double[] slope;

    private boolean exceeded;
    private int held = NONE;
    private double rate;

    Hinge(SumLimit limit, double perturbation, double charge, double[] levels, double[] slope) {
        this.limit = limit;
        this.perturbation = perturbation;
        this.charge = charge;
        this.slope = slope;
        setExceeded(limit.excessAt(levels) > perturbation);
    }

    private void setExceeded(boolean now) {
        if (now != exceeded) {
            Vectors.addScaled(slope, now ? charge : -charge, limit.coefficients());
            exceeded = now;
        }
    }

    @Override
    public double reach(Move move) {
        rate = Vectors.dot(limit.coefficients(), move.step());
        boolean approaches = held == NONE && (exceeded ? -rate : rate) > WorkingBasis.LEAST_PIVOT;
        return approaches ? (perturbation - limit.excessAt(move.start())) / rate : move.limit();
    }

    @Override
    public double cross(double affordable) {
        double rise = charge * Math.abs(rate);
        if (rise >= affordable) {
            return Double.POSITIVE_INFINITY;
        }
        setExceeded(!exceeded);
        return rise;
    }

    @Override
    public Equation stop(int equation, double[] levels) {
        setExceeded(false);
        held = equation;
        return new Equation(limit.coefficients(), NONE);
    }

    @Override
    public Optional<Edge> edge(int equation, double[] levels, double[] multipliers) {
        double multiplier = multipliers[equation];
        boolean rising = multiplier > 0;
        return Optional.of(new Edge(equation, rising ? 1 : -1, rising ? multiplier - charge : -multiplier, NONE, () -> {
            held = NONE;
            setExceeded(rising);
        }));
    }

    @Override
    public double excess(int equation, double[] levels) {
        return limit.excessAt(levels);
    }

    /** Adds the limit, at its multiplier, to a cut. That lowers the cut wherever the limit is kept. */
    Cut addTo(Cut cut, double[] multipliers) {
        double multiplier = held != NONE ? Math.max(0, multipliers[held]) : exceeded ? charge : 0;
        double[] tilted = cut.slope().clone();
        Vectors.addScaled(tilted, multiplier, limit.coefficients());
        return new Cut(cut.point(), cut.value() + multiplier * limit.excessAt(cut.point()), tilted);
    }
}
