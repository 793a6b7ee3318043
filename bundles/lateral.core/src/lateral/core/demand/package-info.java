/** What is known about demand: distributions, histories and correlations. */
@NonNullByDefault
package lateral.core.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
