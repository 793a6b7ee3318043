/** Add Table: from a file and a model to the statement that reads it. */
@NonNullByDefault
package lateral.ui.internal.adding;

import org.eclipse.jdt.annotation.NonNullByDefault;
