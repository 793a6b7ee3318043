/** The JSON form of a result, which is also the stored one. {@link lateral.report.json.ResultFormat} defines it. */
@NonNullByDefault
package lateral.report.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
