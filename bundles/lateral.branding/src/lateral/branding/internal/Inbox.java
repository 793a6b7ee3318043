package lateral.branding.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** A folder through which a second start hands its files to the workbench that already holds the workspace. */
record Inbox(Path folder) {
    private static final int POLL_MILLISECONDS = 500;
    private static final String COMPLETE = ".open";

    void post(List<Path> paths) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "", "");
        Files.write(draft, paths.stream().map(Path::toString).toList());
        Files.move(draft, folder.resolve(draft.getFileName() + COMPLETE), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Polls until the workbench closes: a watch service would take ten seconds to notice on macOS. */
    void watch(Consumer<List<Path>> receiver) {
        ICoreRunnable poll = monitor -> {
            if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                deliver(receiver);
                watch(receiver);
            }
        };
        Job.createSystem("Watching for files to open", poll).schedule(POLL_MILLISECONDS);
    }

    private void deliver(Consumer<List<Path>> receiver) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> letters = Files.newDirectoryStream(folder, "*" + COMPLETE)) {
            for (Path letter : letters) {
                List<Path> paths =
                        Files.readAllLines(letter).stream().map(Path::of).toList();
                Files.delete(letter);
                receiver.accept(paths);
            }
        } catch (IOException e) {
            ILog.get().warn("A request to open files could not be read.", e);
        }
    }
}
