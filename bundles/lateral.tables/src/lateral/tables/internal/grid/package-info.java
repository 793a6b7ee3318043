/** From a file to a table of text cells with a header, whatever its format. */
@NonNullByDefault
package lateral.tables.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
