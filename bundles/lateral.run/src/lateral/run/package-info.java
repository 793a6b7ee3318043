/** The one facade over language and solvers: a {@link lateral.run.Request} in, a {@link lateral.run.Result} out. The
 * names of the records' components are also the field names of stored results, so they never change. */
@NonNullByDefault
package lateral.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
