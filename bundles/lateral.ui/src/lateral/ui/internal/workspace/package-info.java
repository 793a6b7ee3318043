/** Getting models into the workspace: wizards, the examples, and files from elsewhere. */
@NonNullByDefault
package lateral.ui.internal.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
