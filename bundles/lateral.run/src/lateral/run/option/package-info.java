/** Options as data, from which the command line, the launch form and the stored request are all derived. */
@NonNullByDefault
package lateral.run.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
