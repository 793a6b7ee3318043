/**
 * The cheapest levels that meet fill-rate targets, by Lagrangian relaxation: each target becomes a price on shortages,
 * and the ordinary solvers do the rest.
 */
@NonNullByDefault
package lateral.solver.levels.internal.targets;

import org.eclipse.jdt.annotation.NonNullByDefault;
