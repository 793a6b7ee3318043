package lateral.ui.editor.internal.live;

import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/**
 * Shares an editor between the text and the live view. That is no view of the workbench, so it takes no room from a
 * result. While it is hidden it does not exist, and costs nothing.
 */
public final class SplitPane {
    private static final String SHOWN = "liveView";
    private static final int[] SHARES = {63, 37};
    private static final int[] NARROW_SHARES = {40, 60};
    /** Leaves the text about sixty letters to a line, and the pictures a size that can be read. */
    private static final int LEAST_WIDTH = 820;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("lateral.ui.editor");
    private final SashForm sash;
    private final Composite textSide;
    private Optional<ISourceViewer> viewer = Optional.empty();
    private Optional<Composite> viewSide = Optional.empty();
    /** Whether the user has asked for the view although this editor is narrow. */
    private boolean insisted;

    public SplitPane(Composite parent) {
        sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        textSide = new Composite(sash, SWT.NONE);
        textSide.setLayout(new FillLayout());
    }

    public Composite textSide() {
        return textSide;
    }

    /** Call it once the text is there. */
    public void follow(ISourceViewer text) {
        viewer = Optional.of(text);
        sash.addListener(SWT.Resize, event -> arrange());
    }

    /** Other editors do likewise when they are opened or resized. */
    public void toggle() {
        boolean show = viewSide.isEmpty();
        insisted = show && !isWide();
        preferences.putBoolean(SHOWN, show);
        arrange();
    }

    private boolean isWide() {
        return sash.getSize().x >= LEAST_WIDTH;
    }

    private void arrange() {
        boolean wanted = preferences.getBoolean(SHOWN, true) && (insisted || isWide());
        if (wanted && viewSide.isEmpty()) {
            Composite side = new Composite(sash, SWT.NONE);
            viewSide = Optional.of(side);
            new LiveView(side, viewer.orElseThrow());
            sash.setWeights(insisted ? NARROW_SHARES : SHARES);
        } else if (!wanted && viewSide.isPresent()) {
            viewSide.get().dispose();
            viewSide = Optional.empty();
            sash.layout();
        }
    }
}
