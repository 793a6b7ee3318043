/** Judges the sheets and columns of files that no model describes yet, for a first model. */
@NonNullByDefault
package lateral.tables.internal.guess;

import org.eclipse.jdt.annotation.NonNullByDefault;
