/** Lays what the readers make of a table over its cells, for showing it. */
@NonNullByDefault
package lateral.tables.internal.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
