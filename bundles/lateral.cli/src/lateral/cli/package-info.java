/** The command line: a thin front on {@link lateral.run.Runner}, started on a flat class path. */
@NonNullByDefault
package lateral.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
