package lateral.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.geography.Districts;

/** Checks condition (3): squares the matrix of route costs in the (min, +) algebra, and sees what got cheaper. */
final class Detours {
    /** Senders that share one pass over the matrix, so that the pass is not bound by memory. */
    private static final int BLOCK = 16;
    /** Blocks worked on at once. Their results are held until they are reported, in order. */
    private static final int WAVE = 16;
    /** Picking out single routes pays while fewer than one in so many lie outside the metric. */
    private static final int SPARSE = 16;

    private final Routes routes;
    private final int size;
    /** For each sender, the receivers of its open routes outside the metric; empty if there are too many to list. */
    private final int[][] irregular;
    /** Present if there are too many, so that all triangles have to be tried. */
    private final Optional<Districts> districts;

    Detours(Routes routes, Conditions.Metric metric) {
        this.routes = routes;
        size = routes.size();
        irregular = listIrregular(routes, metric);
        districts = irregular.length == 0 ? Optional.of(new Districts(routes)) : Optional.empty();
    }

    private static int[][] listIrregular(Routes routes, Conditions.Metric metric) {
        int size = routes.size();
        int[][] lists = new int[size][];
        int[] found = new int[size];
        long room = (long) size * size / SPARSE;
        for (int from = 0; from < size; from++) {
            int count = 0;
            for (int to = 0; to < size; to++) {
                if (routes.isOpen(from, to) && !metric.includes(from, to)) {
                    found[count++] = to;
                }
            }
            room -= count;
            if (room < 0) {
                return new int[0][];
            }
            lists[from] = Arrays.copyOf(found, count);
        }
        return lists;
    }

    void report(Progress progress, Conditions.Listener listener) {
        for (int start = 0; start < size; start += BLOCK * WAVE) {
            int first = start;
            int blocks = Math.min(WAVE, (size - start + BLOCK - 1) / BLOCK);
            double[][][] cheapest = new double[blocks][][];
            IntStream work = IntStream.range(0, blocks);
            (size > BLOCK * WAVE ? work.parallel() : work)
                    .filter(block -> !progress.isCancelled())
                    .forEach(block -> cheapest[block] = cheapestWays(first + block * BLOCK));
            if (progress.isCancelled()) {
                return;
            }
            for (int from = start; from < Math.min(size, start + BLOCK * WAVE); from++) {
                double[] ways = cheapest[(from - start) / BLOCK][from % BLOCK];
                for (int to = 0; to < size; to++) {
                    if (routes.isOpen(from, to) && ways[to] < routes.cost(from, to) * (1 - Conditions.TOLERANCE)) {
                        listener.violated(from, to, ways[to]);
                    }
                }
            }
        }
    }

    /** For a block of senders, the least cost with at most one stop to each receiver with an open route. */
    private double[][] cheapestWays(int first) {
        double[][] ways = new double[Math.min(BLOCK, size - first)][];
        Arrays.setAll(ways, row -> routes.costsFrom(first + row));
        if (districts.isPresent()) {
            tryAll(first, ways, districts.get());
        } else {
            for (int row = 0; row < ways.length; row++) {
                tryIrregular(first + row, ways[row]);
            }
        }
        return ways;
    }

    private void tryAll(int first, double[][] ways, Districts receivers) {
        double[][] dearest = new double[ways.length][];
        Arrays.setAll(dearest, row -> receivers.dearest(ways[row]));
        for (int stop = 0; stop < size; stop++) {
            for (int row = 0; row < ways.length; row++) {
                if (routes.isOpen(first + row, stop)) {
                    receivers.relax(ways[row], dearest[row], routes.cost(first + row, stop), stop);
                }
            }
        }
    }

    /** Tries only the triangles with an irregular first leg, second leg or direct route. */
    private void tryIrregular(int from, double[] ways) {
        for (int stop : irregular[from]) {
            double firstLeg = routes.cost(from, stop);
            for (int to = 0; to < size; to++) {
                ways[to] = Math.min(ways[to], firstLeg + routes.cost(stop, to));
            }
        }
        for (int stop = 0; stop < size; stop++) {
            if (routes.isOpen(from, stop)) {
                double firstLeg = routes.cost(from, stop);
                for (int to : irregular[stop]) {
                    ways[to] = Math.min(ways[to], firstLeg + routes.cost(stop, to));
                }
                for (int to : irregular[from]) {
                    ways[to] = Math.min(ways[to], firstLeg + routes.cost(stop, to));
                }
            }
        }
    }
}
