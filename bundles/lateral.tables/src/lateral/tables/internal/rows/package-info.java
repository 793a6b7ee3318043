/** What any table does with its rows: grouping them, and knowing subtotals and states. */
@NonNullByDefault
package lateral.tables.internal.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
