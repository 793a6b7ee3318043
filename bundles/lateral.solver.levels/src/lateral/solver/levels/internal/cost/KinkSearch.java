package lateral.solver.levels.internal.cost;

import java.util.List;
import java.util.PriorityQueue;
import lateral.solver.flow.internal.ArcLists;
import lateral.solver.flow.internal.SupplyChange;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.Obstacle.Move;
import lateral.solver.levels.internal.work.WorkerPool;

/** The line search of the {@link JointSimplex}. Near the minimum its steps are short, so only the nearest kinks are put in order. */
final class KinkSearch {
    /** Less effort than this is spent in less time than it takes to share it among threads. */
    private static final int SHARED_EFFORT = 3000;

    // The effort of finding an obstacle's first kink: so much in any case, and so much for each node that moves.
    private static final int EFFORT_PER_OBSTACLE = 4;
    private static final int EFFORT_PER_MOVING_NODE = 2;

    /** Crossing a kink goes through a forest so many times. */
    private static final int SWEEPS_PER_KINK = 4;

    /** The search looks this many times as far each time that the cost is still falling. */
    private static final double WIDENING = 32;

    record Kink(double distance, Obstacle obstacle) implements Comparable<Kink> {
        @Override
        public int compareTo(Kink other) {
            return Double.compare(distance, other.distance);
        }
    }

    private final WorkerPool workers;
    private final ArcLists arcs;
    private final Walls walls;
    private final Obstacle[] obstacles;

    /** For each obstacle, the distance to its first kink; infinite once that is in the queue. */
    private final double[] reaches;

    private final PriorityQueue<Kink> kinks = new PriorityQueue<>();
    private double[] supplies;
    private double lastStep;
    private double effort;

    KinkSearch(WorkerPool workers, ArcLists arcs, Walls walls, List<Obstacle> obstacles, double[] levels) {
        this.workers = workers;
        this.arcs = arcs;
        this.walls = walls;
        this.obstacles = obstacles.toArray(Obstacle[]::new);
        reaches = new double[obstacles.size()];
        supplies = arcs.supplies(levels);
    }

    /** So far, in the units of {@code ConvexFunction.effort}. */
    double effort() {
        return effort;
    }

    /**
     * Crosses the kinks of a move in their order, up to the one beyond which the cost would no longer fall.
     *
     * @param step its largest part is 1
     * @param fall by how much the cost falls for each step, at the start
     */
    Kink lowest(double[] levels, double[] step, double fall) {
        double[] before = supplies;
        supplies = arcs.supplies(levels);
        Move move = new Move(
                levels,
                step,
                supplies,
                SupplyChange.of(Vectors.difference(supplies, before)),
                SupplyChange.of(arcs.supplies(step)),
                walls.distance(levels, step));
        findFirstKinks(move);
        kinks.clear();
        Kink lowest = descend(move, fall);
        lastStep = Math.max(0, lowest.distance);
        return lowest;
    }

    private void findFirstKinks(Move move) {
        WorkerPool.Slice sweep = (worker, slice, from, to) -> {
            for (int k = from; k < to; k++) {
                reaches[k] = obstacles[k].reach(move);
            }
        };
        double work = (double) obstacles.length
                * (EFFORT_PER_OBSTACLE
                        + EFFORT_PER_MOVING_NODE * move.stepSupplies().nodes().length);
        if (work >= SHARED_EFFORT) {
            workers.split(obstacles.length, sweep);
        } else {
            sweep.run(0, 0, 0, obstacles.length);
        }
        effort += work;
    }

    private Kink descend(Move move, double firstFall) {
        double fall = firstFall;
        double seen = lookAhead(move, lastStep);
        while (true) {
            double next = kinks.isEmpty() ? move.limit() : kinks.element().distance;
            if (next > seen) {
                seen = lookAhead(move, Math.max(seen, Math.min(next, WIDENING * seen)));
            } else if (kinks.isEmpty()) {
                return new Kink(move.limit(), walls);
            } else {
                Kink kink = kinks.remove();
                fall -= kink.obstacle.cross(fall);
                if (fall < 0) {
                    return kink;
                }
                enqueue(kink.obstacle, kink.obstacle.reach(move), move);
                effort += SWEEPS_PER_KINK * arcs.nodes();
            }
        }
    }

    /** Queues the first kinks that lie within a distance. Returns how far off the nearest of the others is. */
    private double lookAhead(Move move, double distance) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < reaches.length; k++) {
            if (reaches[k] <= distance) {
                enqueue(obstacles[k], reaches[k], move);
                reaches[k] = Double.POSITIVE_INFINITY;
            } else if (reaches[k] < nearest) {
                nearest = reaches[k];
            }
        }
        return nearest;
    }

    private void enqueue(Obstacle obstacle, double reach, Move move) {
        if (reach < move.limit()) {
            kinks.add(new Kink(reach, obstacle));
        }
    }
}
