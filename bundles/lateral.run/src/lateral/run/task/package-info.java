/** The tasks. Each is one class, with its options and its type of answer. */
@NonNullByDefault
package lateral.run.task;

import org.eclipse.jdt.annotation.NonNullByDefault;
