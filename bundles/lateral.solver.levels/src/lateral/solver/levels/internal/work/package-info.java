/** What every part of a run shares: threads, cancellation, memory and the unavoidable cost. */
@NonNullByDefault
package lateral.solver.levels.internal.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
