/** The stages by which a task is run on every product of a catalogue. */
@NonNullByDefault
package lateral.run.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
