/** The paper's own case, in which every period starts at the levels. */
@NonNullByDefault
package lateral.solver.levels.internal.single;

import org.eclipse.jdt.annotation.NonNullByDefault;
