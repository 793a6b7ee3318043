/** Reads the planner's CSV files and workbooks, and keeps the position of every value. Start at {@link TableReader}. */
@NonNullByDefault
package lateral.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
