/** The ways to answer a planner's questions, one for each kind of demand. */
@NonNullByDefault
package lateral.solver.levels.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
