package lateral.solver.transfers;

import java.util.function.IntPredicate;

/** What the products' flows see of the routes: which are open, the room left on each, and the toll for taking it up. */
final class RouteState {
    final boolean[] open;
    /** In ticks. */
    final long[] room;
    /** Per unit. It steers the flows, and is no part of the cost. */
    final double[] toll;
    /** Begins with the routes that are open, or are closed but still carry something. */
    final int[] listed;

    final FlowJournal journal = new FlowJournal();

    int count;
    /** Arcs and nodes looked at so far, as a measure of effort that is the same on every machine. */
    long work;

    RouteState(JointRoutes routes, IntPredicate isOpen) {
        open = new boolean[routes.size()];
        room = routes.limit.clone();
        toll = new double[routes.size()];
        listed = new int[routes.size()];
        routes.all().filter(isOpen).forEach(this::open);
    }

    void open(int route) {
        open[route] = true;
        listed[count++] = route;
    }

    /** For a route that carries nothing. */
    void remove(int route) {
        open[route] = false;
        int place = 0;
        while (listed[place] != route) {
            place++;
        }
        listed[place] = listed[--count];
    }
}
