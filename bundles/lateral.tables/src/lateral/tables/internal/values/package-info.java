/** From the text of cells to numbers and periods. */
@NonNullByDefault
package lateral.tables.internal.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
