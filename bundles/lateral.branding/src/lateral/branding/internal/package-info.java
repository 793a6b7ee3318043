/** The stand-alone application: its window and menus. None of this is installed into another Eclipse. */
@NonNullByDefault
package lateral.branding.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
