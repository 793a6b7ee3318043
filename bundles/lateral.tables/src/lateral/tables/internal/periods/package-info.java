/** From the labels of periods to their places in time. */
@NonNullByDefault
package lateral.tables.internal.periods;

import org.eclipse.jdt.annotation.NonNullByDefault;
