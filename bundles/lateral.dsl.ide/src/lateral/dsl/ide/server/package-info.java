/** Serves the editing services to any editor, by the Language Server Protocol. */
@NonNullByDefault
package lateral.dsl.ide.server;

import org.eclipse.jdt.annotation.NonNullByDefault;
