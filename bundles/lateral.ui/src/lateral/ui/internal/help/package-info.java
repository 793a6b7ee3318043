/** The manual: the README and the pages under docs, shown in plain widgets, so that it needs no browser. */
@NonNullByDefault
package lateral.ui.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
