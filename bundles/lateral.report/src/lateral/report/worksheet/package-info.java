/** The planner's worksheet without its window: its lines, their filters and groups, and the changes made by hand. */
@NonNullByDefault
package lateral.report.worksheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
