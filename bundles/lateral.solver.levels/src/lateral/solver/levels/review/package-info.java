/** What follows from a plan: its min and max, the coming periods, and the cost of other orders or of a given rule. */
@NonNullByDefault
package lateral.solver.levels.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
