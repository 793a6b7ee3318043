/** Shows the cells of a table with what Lateral makes of them, for the table viewer and the wizard. */
@NonNullByDefault
package lateral.ui.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
