/** The fields and previews that the wizard and Add Table share. */
@NonNullByDefault
package lateral.ui.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
