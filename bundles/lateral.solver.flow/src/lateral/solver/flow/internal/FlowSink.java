package lateral.solver.flow.internal;

/** Receives the quantities of a redistribution that are above zero. */
public interface FlowSink {
    void shipped(int from, int to, double quantity);

    void leftOver(int warehouse, double quantity);

    void missing(int warehouse, double quantity);
}
