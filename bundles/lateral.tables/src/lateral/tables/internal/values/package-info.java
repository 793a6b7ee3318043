/** From the text of cells to numbers. */
@NonNullByDefault
package lateral.tables.internal.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
