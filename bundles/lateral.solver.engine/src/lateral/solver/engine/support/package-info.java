/** Which question honours which feature of a model. */
@NonNullByDefault
package lateral.solver.engine.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
