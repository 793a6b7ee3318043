/** The predictors, and the record of their errors. Each sees one period after the other. */
@NonNullByDefault
package lateral.forecast.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
