/** The viewer for CSV files and workbooks. */
@NonNullByDefault
package lateral.ui.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
