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
    /** Leaves the text about sixty letters to a line, and the pictures a size that can be read. */
    private static final int LEAST_WIDTH = 820;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("lateral.ui.editor");
    private final SashForm sash;
    private final Composite textSide;
    private Optional<ISourceViewer> viewer = Optional.empty();
    private Optional<Composite> viewSide = Optional.empty();
    /** What the user has asked of this editor, which holds at any width. */
    private Optional<Boolean> chosen = Optional.empty();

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

    /** Editors that are opened later do likewise. */
    public void toggle() {
        chosen = Optional.of(viewSide.isEmpty());
        preferences.putBoolean(SHOWN, chosen.get());
        arrange();
    }

    private void arrange() {
        boolean wanted = chosen.orElseGet(() -> preferences.getBoolean(SHOWN, true) && sash.getSize().x >= LEAST_WIDTH);
        if (wanted && viewSide.isEmpty()) {
            Composite side = new Composite(sash, SWT.NONE);
            viewSide = Optional.of(side);
            new LiveView(side, viewer.orElseThrow());
            sash.setWeights(SHARES);
        } else if (!wanted && viewSide.isPresent()) {
            viewSide.get().dispose();
            viewSide = Optional.empty();
            sash.layout();
        }
    }
}
