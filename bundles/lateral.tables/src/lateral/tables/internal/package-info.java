/** What all steps of reading share: problems, their wording, and the limits. */
@NonNullByDefault
package lateral.tables.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
