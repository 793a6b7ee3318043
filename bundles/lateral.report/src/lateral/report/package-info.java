/** A result as JSON, text, CSV and HTML, and as a stored file. */
@NonNullByDefault
package lateral.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
