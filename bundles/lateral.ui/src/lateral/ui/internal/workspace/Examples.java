package lateral.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Copies the examples into a project. Files that are there already stay as the user left them. */
public final class Examples extends AbstractHandler {
    public static final String MODEL = "north.inv";
    public static final String SALES = "data/kiosk-sales.csv";

    private static final String FOLDER = "examples/";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        open(MODEL, model -> {});
        return null;
    }

    /** Shows the project, and opens none of its files. */
    public static void offer(Runnable then) {
        Projects.prepare("Opening the Examples", progress -> install(), project -> then.run());
    }

    /** @param then runs on the UI thread, once that file of the examples is shown */
    public static void open(String file, Consumer<IResource> then) {
        Projects.prepare("Opening the Examples", progress -> install().getFile(file), then);
    }

    static IProject install() throws CoreException, IOException {
        IProject project = Projects.named("Examples");
        Projects.open(project, null);
        for (URL entry :
                Collections.list(FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*", true))) {
            Path file = project.getLocation().toPath().resolve(entry.getPath().substring(1 + FOLDER.length()));
            if (!entry.getPath().endsWith("/") && !Files.exists(file)) {
                Files.createDirectories(file.getParent());
                try (InputStream content = entry.openStream()) {
                    Files.copy(content, file);
                }
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project;
    }
}
