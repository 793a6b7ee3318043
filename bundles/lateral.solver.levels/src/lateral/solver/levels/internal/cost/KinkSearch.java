package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import lateral.solver.flow.internal.ArcLists;
import lateral.solver.levels.internal.cost.Obstacle.Move;
import lateral.solver.levels.internal.work.WorkerPool;

/**
 * The line search of the {@link JointSimplex}. Near the minimum its steps are short, and most scenarios are far from any
 * kink. So each obstacle is left alone until the levels may have travelled as far as its clearance.
 */
final class KinkSearch {
    /** Fewer nodes than this are swept in less time than it takes to share them among threads. */
    private static final int SHARED_NODES = 3000;
    /** The search looks this many times as far each time that the cost is still falling. */
    private static final double WIDENING = 2;

    record Kink(double distance, Obstacle obstacle, int number) implements Comparable<Kink> {
        @Override
        public int compareTo(Kink other) {
            return Double.compare(distance, other.distance);
        }
    }

    private final WorkerPool workers;
    private final ArcLists arcs;
    private final Walls walls;
    private final List<Obstacle> obstacles;
    private final Map<Obstacle, Integer> numbers = new IdentityHashMap<>();
    /** For each obstacle, a distance travelled before which it has no kink. */
    private final double[] clearUntil;
    /** 1 for a level that may move. Those that rest at a bound are left out, as their empty arcs would leave no clearance. */
    private final double[] mobility;

    private final int[] due;
    private final double[] reaches;
    private final int[] seenIn;
    private final PriorityQueue<Kink> kinks = new PriorityQueue<>();
    private double[] mobileSupplies;
    /** The sum of all steps, each measured by the level that moved most. */
    private double travelled;

    private double lastStep;
    private int moves;
    private long sweeps;

    KinkSearch(WorkerPool workers, ArcLists arcs, Walls walls, List<Obstacle> obstacles, double[] levels) {
        this.workers = workers;
        this.arcs = arcs;
        this.walls = walls;
        this.obstacles = obstacles;
        obstacles.forEach(obstacle -> numbers.put(obstacle, numbers.size()));
        clearUntil = new double[obstacles.size()];
        due = new int[obstacles.size()];
        reaches = new double[obstacles.size()];
        seenIn = new int[obstacles.size()];
        mobility = new double[levels.length];
        Arrays.setAll(mobility, i -> walls.isInside(i, levels[i]) ? 1 : 0);
        mobileSupplies = arcs.supplies(mobility);
    }

    /** How many times a forest was gone through. */
    long sweeps() {
        return sweeps;
    }

    /** Call when an obstacle has changed. */
    void forget(Obstacle obstacle) {
        if (obstacle != walls) {
            clearUntil[numbers.get(obstacle)] = 0;
        }
    }

    /**
     * Crosses the kinks of a move in their order, up to the one beyond which the cost would no longer fall.
     *
     * @param step its largest part is 1
     * @param fall by how much the cost falls for each step, at the start
     */
    Kink lowest(double[] levels, double[] step, double fall) {
        mobilise(step);
        Move move = new Move(
                levels, step, arcs.supplies(levels), arcs.supplies(step), mobileSupplies, walls.distance(levels, step));
        moves++;
        kinks.clear();
        Kink lowest = descend(move, fall);
        forget(lowest.obstacle);
        lastStep = Math.max(0, lowest.distance);
        travelled += lastStep;
        return lowest;
    }

    private void mobilise(double[] step) {
        for (int i = 0; i < step.length; i++) {
            if (step[i] != 0 && mobility[i] == 0) {
                mobility[i] = 1;
                mobileSupplies = arcs.supplies(mobility);
                Arrays.fill(clearUntil, 0);
            }
        }
    }

    private Kink descend(Move move, double firstFall) {
        double fall = firstFall;
        double seen = lookAhead(move, lastStep / WIDENING);
        while (true) {
            double next = kinks.isEmpty() ? move.limit() : kinks.element().distance;
            if (next > seen) {
                seen = lookAhead(move, Math.min(next, WIDENING * seen));
            } else if (kinks.isEmpty()) {
                return new Kink(move.limit(), walls, -1);
            } else {
                Kink kink = kinks.remove();
                fall -= kink.obstacle.cross(fall);
                if (fall < 0) {
                    return kink;
                }
                clearUntil[kink.number] = 0;
                enqueue(kink.number, kink.obstacle.reach(move), move);
                sweeps += 4;
            }
        }
    }

    /** Finds the first kink of every obstacle that may have one within a distance. Returns how far all are now known. */
    private double lookAhead(Move move, double distance) {
        int count = 0;
        double known = Double.POSITIVE_INFINITY;
        for (int k = 0; k < clearUntil.length; k++) {
            double clear = clearUntil[k] - travelled;
            if (seenIn[k] == moves) {
                continue;
            }
            if (clear <= distance) {
                seenIn[k] = moves;
                due[count++] = k;
            } else if (clear < known) {
                known = clear;
            }
        }
        WorkerPool.Slice sweep = (worker, slice, from, to) -> {
            for (int k = from; k < to; k++) {
                Obstacle obstacle = obstacles.get(due[k]);
                reaches[k] = obstacle.reach(move);
                clearUntil[due[k]] = travelled + obstacle.clearance();
            }
        };
        if (count * arcs.nodes() >= SHARED_NODES) {
            workers.split(count, sweep);
        } else {
            sweep.run(0, 0, 0, count);
        }
        sweeps += count;

        for (int k = 0; k < count; k++) {
            enqueue(due[k], reaches[k], move);
        }
        return known;
    }

    private void enqueue(int number, double reach, Move move) {
        if (reach < move.limit()) {
            kinks.add(new Kink(reach, obstacles.get(number), number));
        }
    }
}
