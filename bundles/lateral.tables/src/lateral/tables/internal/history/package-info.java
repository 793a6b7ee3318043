/** Tables with a value for each period and warehouse: sales, availability, forecasts and calendars. */
@NonNullByDefault
package lateral.tables.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
