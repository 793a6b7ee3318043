/** A table of text cells with a header, whatever file it came from. */
@NonNullByDefault
package lateral.tables.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
