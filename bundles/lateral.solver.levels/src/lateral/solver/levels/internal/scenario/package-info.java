/** Joint demand as lists of scenarios, complete or sampled. */
@NonNullByDefault
package lateral.solver.levels.internal.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
