/** The meaning of each kind of table. */
@NonNullByDefault
package lateral.tables.internal.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
