/** The grammar, and the set-up for tools that want the language as an Xtext resource. */
@NonNullByDefault
package lateral.dsl.xtext;

import org.eclipse.jdt.annotation.NonNullByDefault;
