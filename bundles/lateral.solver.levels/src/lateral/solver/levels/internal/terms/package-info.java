/** One warehouse under the terms of its orders, on a grid of positions. */
@NonNullByDefault
package lateral.solver.levels.internal.terms;

import org.eclipse.jdt.annotation.NonNullByDefault;
