/** Stock on hand and open orders, as systems of stock keeping export them. */
@NonNullByDefault
package lateral.tables.internal.stock;

import org.eclipse.jdt.annotation.NonNullByDefault;
