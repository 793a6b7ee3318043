/** The parts that the answers of several tasks have in common. They know warehouses by name, not by number. */
@NonNullByDefault
package lateral.run.answer;

import org.eclipse.jdt.annotation.NonNullByDefault;
