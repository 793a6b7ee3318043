/** The weekly review of a plan: what needs a look, why each order is what it is, and what is coming. */
@NonNullByDefault
package lateral.run.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
