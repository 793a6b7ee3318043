package lateral.solver.flow.internal;

import lateral.core.Routes;

/** How the shipments of a solved redistribution follow its stock and demand, for as long as the same ones are made. */
@FunctionalInterface
public interface Slopes {
    /** Fills in the slopes of the function Σ value · shipment. */
    void of(Routes.Tariff value, double[] byStock, double[] byDemand);
}
