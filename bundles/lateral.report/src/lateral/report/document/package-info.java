/** What a result says, in a form that text, HTML and the workbench all render. Nothing here touches AWT. */
@NonNullByDefault
package lateral.report.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
