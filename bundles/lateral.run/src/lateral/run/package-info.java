/**
 * The one facade over language and solvers: a {@link lateral.run.Request} in, a {@link lateral.run.Result} out. The
 * {@link lateral.run.Runner} loads the model, and a {@link lateral.run.Task} answers the resolved problem.
 */
@NonNullByDefault
package lateral.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
