/** The wizard that writes a first model for a sales file. */
@NonNullByDefault
package lateral.ui.internal.sales;

import org.eclipse.jdt.annotation.NonNullByDefault;
