/** Splits a table of many products into a small table for each, without ever holding its text. */
@NonNullByDefault
package lateral.tables.internal.products;

import org.eclipse.jdt.annotation.NonNullByDefault;
