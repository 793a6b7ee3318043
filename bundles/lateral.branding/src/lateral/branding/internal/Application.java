package lateral.branding.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench on the workspace that the start script names, without asking anything. */
public final class Application implements IApplication {
    private static final int FAILED = 1;
    private static final int SECONDS_TO_CLOSE = 60;

    private final CountDownLatch closed = new CountDownLatch(1);

    @Override
    public Object start(@Nullable IApplicationContext context) throws URISyntaxException {
        // Equinox would answer any code but 0 with a pointer to its log.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Location workspace = Platform.getInstanceLocation();
        Path folder = URIUtil.toFile(URIUtil.toURI(workspace.getURL())).toPath();
        Inbox inbox = new Inbox(folder.resolve(".metadata/inbox"));
        try {
            Files.createDirectories(folder);
            if (!workspace.lock()) {
                inbox.post(pathsToOpen());
                System.out.println("The workbench is already running, so its window is used.");
                return EXIT_OK;
            }
        } catch (IOException e) {
            System.err.println("lateral: the workspace " + folder + " cannot be written. "
                    + "Set LATERAL_WORKSPACE to a folder that can.");
            return FAILED;
        }
        Display display = PlatformUI.createDisplay();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "Closing the workbench"));
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new Startup(pathsToOpen(), inbox));
            return outcome == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : outcome == PlatformUI.RETURN_OK ? EXIT_OK : FAILED;
        } finally {
            display.dispose();
            workspace.release();
            closed.countDown();
        }
    }

    /** Also answers Ctrl-C in the terminal, so that unsaved work is asked about and the open editors are remembered. */
    @Override
    public void stop() {
        if (closed.getCount() == 0 || !PlatformUI.isWorkbenchRunning()) {
            return;
        }
        Workbench.later(PlatformUI.getWorkbench()::close);
        try {
            closed.await(SECONDS_TO_CLOSE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<Path> pathsToOpen() {
        String[] arguments = Platform.getApplicationArgs();
        return IntStream.range(1, arguments.length)
                .filter(at -> arguments[at - 1].equals("-open"))
                .mapToObj(at -> Path.of(arguments[at]).toAbsolutePath())
                .toList();
    }
}
