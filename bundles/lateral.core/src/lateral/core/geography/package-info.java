/** Which warehouses lie near each other, for searches that want to pass over many at once. */
@NonNullByDefault
package lateral.core.geography;

import org.eclipse.jdt.annotation.NonNullByDefault;
