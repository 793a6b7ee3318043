package lateral.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Copies the examples into a project. Files that are there already stay as the user left them. */
public final class Examples extends AbstractHandler {
    private static final String FOLDER = "examples/";
    private static final String FIRST = "north.inv";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        open();
        return null;
    }

    public static void open() {
        Projects.prepare("Opening the Examples", progress -> install().getFile(FIRST));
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
