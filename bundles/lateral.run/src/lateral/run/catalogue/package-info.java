/** What came of the products of a catalogue. */
@NonNullByDefault
package lateral.run.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
