/** What the report of each task says. {@link lateral.report.page.TaskRegistry} lists the tasks. */
@NonNullByDefault
package lateral.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
