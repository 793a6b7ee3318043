/** Launch configurations, and the background jobs that run them. */
@NonNullByDefault
package lateral.ui.internal.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
