/** The network of warehouses in Köchel's (1975) model, as immutable plain Java. */
@NonNullByDefault
package lateral.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
