package lateral.solver.levels;

import java.util.OptionalDouble;

/**
 * On an order day, at or below the reorder point, order up to the maximum, and round up to the terms. Both count what a level does.
 *
 * @param largestOrder empty if an order may be of any size
 */
public record ReorderRule(double reorderPoint, double maximum, OptionalDouble largestOrder) {}
