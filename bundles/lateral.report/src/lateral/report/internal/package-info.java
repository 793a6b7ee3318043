/** The writers of each format, and what they share. */
@NonNullByDefault
package lateral.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
