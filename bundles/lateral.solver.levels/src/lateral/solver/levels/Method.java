package lateral.solver.levels;

/** How expected costs were computed. */
public enum Method {
    /** Every warehouse on its own, in closed form. */
    CRITICAL_FRACTILE,
    /** The paper's section 5, by quadrature or summation. */
    TWO_WAREHOUSES,
    /** One redistribution for each of all possible scenarios. */
    LISTED_SCENARIOS,
    /** One redistribution for each of many sampled scenarios. */
    SAMPLED_SCENARIOS,
    /** Stock and arrivals followed through the paths of a forecast, up to the arrival of today's order. */
    DEMAND_PATHS,
    /** Long runs of sampled periods, which follow the orders in transit. */
    SIMULATED_PERIODS,
    /** Every warehouse on its own, by the Markov chain of its position under the terms of its orders. */
    POSITION_CHAIN
}
