/** Reads {@code .inv} files. Start at {@link lateral.dsl.ModelLoader}; nothing in this package exposes EMF or Xtext. */
@NonNullByDefault
package lateral.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
