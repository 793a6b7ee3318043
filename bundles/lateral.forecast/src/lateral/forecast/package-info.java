/** Turns past demand into joint scenarios for a coming period. */
@NonNullByDefault
package lateral.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
