/** Tables with a row for each warehouse or route, and how any table's columns and warehouses are found. */
@NonNullByDefault
package lateral.tables.internal.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
