/** Turns the bytes of text files, workbooks and archives into cells. */
@NonNullByDefault
package lateral.tables.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
