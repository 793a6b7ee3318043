/** Models as EMF resources. Start at {@link lateral.dsl.emf.InvResources}. */
@NonNullByDefault
package lateral.dsl.emf;

import org.eclipse.jdt.annotation.NonNullByDefault;
