package lateral.solver.levels.internal.convex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import lateral.solver.levels.internal.convex.CornerSolver.Corner;
import lateral.solver.levels.internal.convex.CornerSolver.Crease;
import lateral.solver.levels.internal.convex.CornerSolver.SumLimit;

/**
 * Best-first branch and bound for convex functions (Dakin 1965): proves a whole point optimal, or finds a better one.
 * The first split is by the total: where routes are cheap, fixing any one coordinate changes little, because the others
 * make up for it. For the same reason, where a split has not raised the bound, the next is by one of the sums that hold the corner in place.
 */
public final class BranchAndBound {
    /** A node that has not settled by then is split anyway, so that it cannot use up the whole budget. */
    private static final int PASSES_PER_NODE = 300;
    /** A node is solved to this share of its distance from the cutoff: enough to tell on which side it lies. */
    private static final double NODE_ACCURACY = 0.3;
    /** Nodes are closed just inside the allowed gap, so that rounding cannot undo the proof. */
    private static final double CUTOFF_SHARE = 0.99;

    /**
     * A part of the region, with what was learnt in the part that it was split from.
     *
     * @param outward 1 or −1 if the node also stands for all higher or all lower totals, else 0
     */
    private record Node(
            Region region, List<SumLimit> limits, double bound, double[] near, List<Cut> cuts, int outward) {}

    /** A node's minimum with fractions allowed, and a bound for its whole points. */
    private record Relaxation(double[] point, double bound, List<Cut> cuts, List<Crease> creases) {}

    private final ConvexFunction function;
    private final InverseHessian hessian;
    private final StoppingRule rule;
    private final IntegerSearch found;
    private final double relaxedValue;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private double leastClosed = Double.POSITIVE_INFINITY;
    private int passes;
    private final double passEffort;

    /** @param relaxed the finished minimisation over the whole region, with fractions allowed */
    public BranchAndBound(
            ConvexFunction function,
            Region region,
            InverseHessian hessian,
            StoppingRule rule,
            Minimiser relaxed,
            IntegerSearch found) {
        this.function = function;
        this.hessian = hessian;
        this.rule = rule;
        this.found = found;
        passEffort = function.effort() + Minimiser.effortPerStep(region.size());
        relaxedValue = relaxed.best().value();
        double[] near = relaxed.best().point();
        double total = Math.floor(Vectors.sum(near));
        if (region.total().isPresent()) {
            enqueue(new Node(region, List.of(), relaxed.bound(), near, relaxed.cuts(), 0));
        } else {
            enqueue(new Node(region.withTotal(total), List.of(), relaxed.bound(), near, relaxed.cuts(), -1));
            enqueue(new Node(region.withTotal(total + 1), List.of(), relaxed.bound(), near, relaxed.cuts(), 1));
        }
    }

    private void enqueue(Node node) {
        if (!node.region.isEmpty()) {
            open.add(node);
        }
    }

    /** No whole point is below this. */
    public double bound() {
        Node lowest = open.peek();
        return Math.min(Math.min(leastClosed, found.best().value()), lowest == null ? leastClosed : lowest.bound);
    }

    public int passes() {
        return passes;
    }

    public void run(Minimiser.PassListener listener) {
        while (!open.isEmpty() && open.element().bound < cutoff() && passes < rule.passes()) {
            // The node stays in the queue while it is worked on, so that the bound holds if the work is cancelled.
            List<Node> children = explore(open.element());
            open.remove();
            children.forEach(this::enqueue);
            listener.evaluated(found.best(), bound());
        }
    }

    private double allowedGap() {
        return rule.allowedGap().applyAsDouble(found.best().value());
    }

    private double cutoff() {
        return found.best().value() - CUTOFF_SHARE * allowedGap();
    }

    private Relaxation relax(Node node) {
        double[] near = node.region.admit(node.near, hessian.inverseCurvature());
        Optional<Corner> corner =
                function.cornerSolver().flatMap(solver -> solver.lowest(near, node.region, node.limits, hessian));
        if (corner.isEmpty()) {
            return relaxByCuts(node, near);
        }
        passes += 1 + (int) (corner.get().effort() / passEffort);
        Cut support = corner.get().support();
        return new Relaxation(
                support.point(),
                node.region.leastHeight(support),
                List.of(),
                corner.get().creases());
    }

    private Relaxation relaxByCuts(Node node, double[] near) {
        Region region = node.region;
        double cutoff = cutoff();
        // A node needs just enough accuracy to be closed, or else to be split in a sensible place.
        StoppingRule enough = new StoppingRule(
                value -> Math.max(
                        NODE_ACCURACY * allowedGap(),
                        value > cutoff ? value - cutoff : NODE_ACCURACY * (cutoff - value)),
                PASSES_PER_NODE,
                1,
                true);
        Cut start = function.at(near);
        Minimiser minimiser = new Minimiser(function, region, hessian, enough, start, (best, bound) -> {});
        minimiser.refine(node.cuts);
        passes += minimiser.passes();
        return new Relaxation(minimiser.best().point(), minimiser.bound(), minimiser.cuts(), List.of());
    }

    private List<Node> explore(Node node) {
        Region region = node.region;
        Relaxation relaxed = relax(node);
        double[] point = relaxed.point;
        found.offer(IntegerSearch.round(point, region));
        List<Node> children = new ArrayList<>();
        if (node.outward != 0) {
            // By convexity, once a total is known to cost more than the relaxed point, those beyond it cost more still.
            Region next = region.withTotal(region.total().getAsDouble() + node.outward);
            double beyond = Math.max(node.bound, relaxed.bound >= relaxedValue ? relaxed.bound : node.bound);
            children.add(new Node(next, List.of(), beyond, point, relaxed.cuts, node.outward));
        }
        double rises = relaxed.creases.stream()
                .mapToDouble(crease -> Math.min(crease.roundingUp(), crease.roundingDown()))
                .sum();
        double bound = Math.max(node.bound, relaxed.bound + rises);
        int split = mostFractional(point, region);
        Optional<Crease> crease =
                relaxed.bound <= node.bound + allowedGap() ? steepestCrease(node, relaxed) : Optional.empty();
        if (bound >= cutoff() || split < 0) {
            leastClosed = Math.min(leastClosed, bound);
        } else if (crease.isPresent()) {
            double[] sum = crease.get().coefficients();
            double below = Math.floor(crease.get().value());
            double[] negated = Vectors.difference(new double[sum.length], sum);
            for (SumLimit limit : List.of(new SumLimit(sum, below), new SumLimit(negated, -below - 1))) {
                List<SumLimit> limits = new ArrayList<>(node.limits);
                limits.add(limit);
                children.add(new Node(region, limits, bound, point, relaxed.cuts, 0));
            }
        } else {
            double below = Math.min(Math.floor(point[split]), region.upper()[split] - 1);
            for (Region part : List.of(
                    region.narrowed(split, region.lower()[split], below),
                    region.narrowed(split, below + 1, region.upper()[split]))) {
                children.add(new Node(part, node.limits, bound, point, relaxed.cuts, 0));
            }
        }
        return children;
    }

    /** Of the creases whose sum is not whole, the one that is dearest to leave. A broken limit would be made again. */
    private Optional<Crease> steepestCrease(Node node, Relaxation relaxed) {
        if (node.limits.stream().anyMatch(limit -> limit.excessAt(relaxed.point) > Crease.NEARLY_WHOLE)) {
            return Optional.empty();
        }
        double gap = allowedGap();
        return relaxed.creases.stream()
                .filter(Crease::isFractional)
                .max(Comparator.comparingDouble(crease -> (gap + crease.roundingUp()) * (gap + crease.roundingDown())));
    }

    /** The coordinate whose rounding is likely to cost most, or −1 if the region is a single point. */
    private int mostFractional(double[] point, Region region) {
        int chosen = -1;
        double highest = -1;
        for (int i = 0; i < point.length; i++) {
            double fraction = Math.abs(point[i] - Math.rint(point[i]));
            double loss = fraction * fraction / hessian.inverseCurvature()[i];
            if (region.lower()[i] < region.upper()[i] && loss > highest) {
                highest = loss;
                chosen = i;
            }
        }
        return chosen;
    }
}
