/** Running one task on every product of a catalogue. */
@NonNullByDefault
package lateral.run.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
