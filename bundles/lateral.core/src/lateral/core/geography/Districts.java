package lateral.core.geography;

import java.util.Arrays;
import lateral.core.Routes;

/**
 * Groups receivers that lie near each other, so that one comparison can show that a stop helps none of a group. The
 * grouping affects only the speed of a search for detours, never its answer.
 */
public final class Districts {
    private static final int MEMBERS = 32;

    private final Routes routes;
    private final int[][] members;
    /** For each stop and district, the cheapest route into the district. */
    private final double[][] cheapest;

    public Districts(Routes routes) {
        this.routes = routes;
        members = group(routes);
        cheapest = new double[routes.size()][members.length];
        for (int stop = 0; stop < routes.size(); stop++) {
            for (int district = 0; district < members.length; district++) {
                double least = Routes.CLOSED;
                for (int to : members[district]) {
                    least = Math.min(least, routes.cost(stop, to));
                }
                cheapest[stop][district] = least;
            }
        }
    }

    /** For each district, the dearest of a sender's ways that is open. */
    public double[] dearest(double[] ways) {
        double[] dearest = new double[members.length];
        for (int district = 0; district < members.length; district++) {
            for (int to : members[district]) {
                dearest[district] = Math.max(dearest[district], ways[to] == Routes.CLOSED ? 0 : ways[to]);
            }
        }
        return dearest;
    }

    /** Lowers a sender's ways to the cost through one stop, at least wherever that beats an open way. */
    public void relax(double[] ways, double[] dearest, double firstLeg, int stop) {
        double[] onward = cheapest[stop];
        for (int district = 0; district < onward.length; district++) {
            if (firstLeg + onward[district] < dearest[district]) {
                for (int to : members[district]) {
                    double way = firstLeg + routes.cost(stop, to);
                    if (way < ways[to]) {
                        ways[to] = way;
                    }
                }
            }
        }
    }

    /** Each district is the warehouse furthest from the first, among those left, and its nearest neighbours. */
    private static int[][] group(Routes routes) {
        int size = routes.size();
        int[][] groups = new int[(size + MEMBERS - 1) / MEMBERS][];
        int[] order = new int[size];
        Arrays.setAll(order, index -> index);
        for (int start = 0; start < size; start += MEMBERS) {
            int end = Math.min(size, start + MEMBERS);
            for (int next = start; next < end; next++) {
                int centre = next == start ? 0 : order[start];
                double sign = next == start ? -1 : 1;
                int best = next;
                for (int other = next + 1; other < size; other++) {
                    if (sign * routes.cost(centre, order[other]) < sign * routes.cost(centre, order[best])) {
                        best = other;
                    }
                }
                int chosen = order[best];
                order[best] = order[next];
                order[next] = chosen;
            }
            groups[start / MEMBERS] = Arrays.copyOfRange(order, start, end);
        }
        return groups;
    }
}
