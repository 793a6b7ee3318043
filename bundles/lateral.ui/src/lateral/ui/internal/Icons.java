package lateral.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in this bundle's icons folder. */
public enum Icons {
    BACK,
    CHART,
    COMPARE,
    COPY,
    ERROR,
    EXPORT,
    MODEL,
    PAGE,
    ROWS,
    NOTE,
    PASSED_OVER,
    RUN,
    SALES,
    STOP,
    TEXT,
    WARNING,
    WIZARD,
    ZOOM_IN,
    ZOOM_OUT;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, file).orElseThrow();
    }
}
