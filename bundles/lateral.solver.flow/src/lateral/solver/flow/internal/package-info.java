/** The network simplex and what it works on. Shared with the level solver, but no API. */
@NonNullByDefault
package lateral.solver.flow.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
