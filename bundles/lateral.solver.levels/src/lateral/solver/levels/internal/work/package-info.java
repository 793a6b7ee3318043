/** Threads, cancellation and memory. */
@NonNullByDefault
package lateral.solver.levels.internal.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
