package lateral.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import lateral.run.KeptRun;
import lateral.ui.internal.launch.KeptRuns;
import lateral.ui.internal.launch.RunJob;
import lateral.ui.internal.table.TableEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test an empty project and no open editors, and fails it if anything logs an error. */
public final class Desk implements BeforeEachCallback, AfterEachCallback {
    /**
     * Exactly one of the two sells 10 units, equally often. With 10 in stock between them, 5 are shipped on average at a
     * cost of 1; alone, each stocks 10 and holds it half of the time at a cost of 4, which makes 40.
     */
    public static final String PAIR = """
            network "Fish & Chips"
            param freight = 1
            defaults { holding 4  shortage 9 }
            warehouse "A&B" {}
            warehouse "<script>" {}
            history from "sales.csv"
            routes all cost freight
            policy Ample { "A&B": 10  "<script>": 10 }
            observation Monday { "A&B" stock 8 demand 1  "<script>" stock 2 demand 5 }
            """;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };
    private IProject project;

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        Platform.addLogListener(log);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("desk");
        project.create(null);
        project.open(null);
        settle();
        Workbench.page().closeAllEditors(false);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        Job.getJobManager().cancel(RunJob.FAMILY);
        settle();
        Workbench.page().closeAllEditors(false);
        for (ILaunchConfiguration configuration :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            configuration.delete();
        }
        for (KeptRun run : KeptRuns.archive().runs()) {
            KeptRuns.archive().delete(run);
        }
        for (IProject each : project.getWorkspace().getRoot().getProjects()) {
            each.delete(true, true, null);
        }
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors, "errors in the log");
    }

    public IProject project() {
        return project;
    }

    public IFile write(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    public IFile pair() throws CoreException {
        write("sales.csv", "A&B,<script>\n10,0\n0,10\n");
        return write("pair.inv", PAIR);
    }

    public static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** Keeps the user interface alive until the condition holds. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plusSeconds(60);
        while (!condition.call()) {
            assertTrue(Instant.now().isBefore(end), () -> "Waited in vain for " + what + ". Showing: " + texts());
            if (!Display.getCurrent().readAndDispatch()) {
                Thread.sleep(5);
            }
        }
    }

    public static void awaitText(String part) throws Exception {
        await("the text " + part, () -> texts().stream().anyMatch(text -> text.contains(part)));
    }

    /** What the visible labels of all windows read. */
    public static List<String> texts() {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(shell -> visible(shell, Label.class))
                .map(label -> LegacyActionTools.removeMnemonics(label.getText()))
                .toList();
    }

    public static <T extends Control> Stream<T> visible(Control root, Class<T> type) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        Stream<Control> children =
                root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                children.flatMap(child -> visible(child, type)));
    }

    /** The tabs of the result on show. */
    public static CTabFolder pages() {
        return visible(Workbench.shell(), CTabFolder.class)
                .filter(tabs ->
                        tabs.getItemCount() > 0 && tabs.getItem(0).getText().equals("Summary"))
                .findFirst()
                .orElseThrow();
    }

    public static Control turnTo(String page) {
        CTabFolder tabs = pages();
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(tab -> tab.getText().equals(page))
                .findFirst()
                .orElseThrow());
        tabs.notifyListeners(SWT.Selection, new Event());
        return tabs.getSelection().getControl();
    }

    public static void press(Control within, String tool) {
        visible(within, ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(tool))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** The active editor's file and the caret's line, such as {@code pair.inv:4}. */
    public static String caret() {
        if (Workbench.page().getActiveEditor() instanceof TableEditor table) {
            return table.getTitle() + ":" + table.line();
        }
        ITextEditor editor = Adapters.adapt(Workbench.page().getActiveEditor(), ITextEditor.class);
        return editor.getEditorInput().getName() + ":"
                + (((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() + 1);
    }

    private static void settle() throws Exception {
        await("the runs to end", () -> Job.getJobManager().find(RunJob.FAMILY).length == 0);
        AtomicBoolean drained = new AtomicBoolean();
        Workbench.later(() -> drained.set(true));
        await("pending updates", drained::get);
        for (Shell dialog : Workbench.shell().getShells()) {
            if (!dialog.isDisposed() && dialog.getData() instanceof MessageDialog) {
                dialog.close();
            }
        }
    }
}
