/** What the parts of the workbench share, and the perspective that arranges them. */
@NonNullByDefault
package lateral.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
