/** Values over time, as tables give them and forecasts need them. */
@NonNullByDefault
package lateral.core.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
