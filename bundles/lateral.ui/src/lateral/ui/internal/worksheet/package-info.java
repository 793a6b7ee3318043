/** The planner's worksheet in a result. */
@NonNullByDefault
package lateral.ui.internal.worksheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
