/** The page that a first start opens. */
@NonNullByDefault
package lateral.ui.internal.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
