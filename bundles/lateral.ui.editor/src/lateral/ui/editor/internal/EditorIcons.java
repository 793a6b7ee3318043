package lateral.ui.editor.internal;

import java.util.Locale;
import lateral.dsl.Severity;
import lateral.dsl.ide.Topic;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The editor's pictures, which live as long as the workbench. */
public final class EditorIcons {
    private EditorIcons() {}

    public static Image of(Topic topic) {
        return named(topic.name().toLowerCase(Locale.ROOT));
    }

    public static Image fix() {
        return named("fix");
    }

    public static Image of(Severity severity) {
        return PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(
                        switch (severity) {
                            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                            case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
                        });
    }

    private static Image named(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "lateral.ui.editor." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(EditorIcons.class, "icons/" + name + ".svg")
                            .orElseThrow());
        }
        return registry.get(key);
    }
}
