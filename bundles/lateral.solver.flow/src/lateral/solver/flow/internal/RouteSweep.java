package lateral.solver.flow.internal;

/** Finds the routes with a low reduced cost among all routes, and adds them to a candidate list. */
interface RouteSweep {
    /** The cheapest routes out of a warehouse, or all. */
    Lanes nearest(int warehouse);

    /** Call whenever the potentials have changed. */
    void prepare();

    /** Of a sender's routes with a reduced cost below the limit, adds about as many as are wanted, the best among them. */
    void add(int sender, double limit, int wanted);
}
