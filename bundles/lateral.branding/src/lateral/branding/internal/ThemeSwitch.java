package lateral.branding.internal;

import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** Switches between the light and the dark theme, and remembers the choice. */
@SuppressWarnings("restriction")
public final class ThemeSwitch extends AbstractHandler {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme active = engine.getActiveTheme();
        // For light.css.
        Workbench.shell().setData("switched", "true");
        engine.setTheme(active != null && active.getId().startsWith(DARK) ? LIGHT : DARK, true);
        return null;
    }
}
