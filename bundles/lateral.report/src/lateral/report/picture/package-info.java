/** Draws a document's pictures with Java2D, as pixels or as SVG. Only this package touches AWT. */
@NonNullByDefault
package lateral.report.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
