/** The result editor, which renders a report's document in SWT. */
@NonNullByDefault
package lateral.ui.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
