/** Minimises a convex function that is known only by values and subgradients, and proves how close it came. */
@NonNullByDefault
package lateral.solver.levels.internal.convex;

import org.eclipse.jdt.annotation.NonNullByDefault;
