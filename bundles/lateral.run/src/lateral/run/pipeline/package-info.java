/** Takes a request to its result: loading, and for a catalogue the stages by which a task is run on every product. */
@NonNullByDefault
package lateral.run.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
