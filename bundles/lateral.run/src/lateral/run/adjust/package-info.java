/** Reads and changes a model's table of adjustments without loading the model, and keeps all else that the files hold. */
@NonNullByDefault
package lateral.run.adjust;

import org.eclipse.jdt.annotation.NonNullByDefault;
