/** The editor for models: the platform's Generic Editor over the services of lateral.dsl.ide. */
@NonNullByDefault
package lateral.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
