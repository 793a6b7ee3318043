/** Plans past periods from the ones before them, and meets the demand that really came. */
@NonNullByDefault
package lateral.run.backtest;

import org.eclipse.jdt.annotation.NonNullByDefault;
