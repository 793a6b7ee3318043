package lateral.solver.transfers;

/** One product's transfers: the routes that it takes, and the ticks on each. */
record Cargo(int[] routes, long[] quantities) {
    static final Cargo NONE = new Cargo(new int[0], new long[0]);

    int size() {
        return routes.length;
    }
}
