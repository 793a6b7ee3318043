package lateral.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.check.LiveModel;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project with the nature, and fails it on any error in the log. Tests run on the UI thread. */
public abstract class WorkbenchFixture {
    protected static final String SOUND = """
            defaults { holding 1  shortage 9  demand 10 }
            warehouse Berlin {
              stock 2
            }
            warehouse Köln {}
            route Berlin -> Köln cost 2
            """;

    private static final int PATIENCE_SECONDS = 30;

    @TempDir
    protected Path outside;

    protected IProject project;
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        // The Project Explorer's delayed updates sometimes log this for a project that a test has deleted.
        if (status.matches(IStatus.ERROR)
                && !status.getMessage().startsWith("Cannot find navigator content extension")) {
            errors.add(status);
        }
    };

    @BeforeEach
    void createProject() throws CoreException {
        Platform.addLogListener(log);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("Editing");
        project.create(null);
        project.open(null);
        setNatures("lateral.ui.editor.nature");
    }

    @AfterEach
    void deleteProject() throws CoreException {
        List<IDocument> shown = Stream.of(page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .flatMap(part -> part instanceof ModelEditor editor
                        ? Stream.of(editor.viewer().getDocument())
                        : Stream.empty())
                .toList();
        closeEditors();
        project.delete(true, null);
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
        assertTrue(shown.stream().allMatch(text -> LiveModel.now(text).isEmpty()), "A closed model is still followed.");
    }

    protected void setNatures(String... natures) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(natures);
        project.setDescription(description, null);
    }

    protected IFile write(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    protected static ModelEditor open(IFile file) throws CoreException {
        return started((ModelEditor) IDE.openEditor(page(), file));
    }

    protected static ModelEditor open(Path file) throws CoreException {
        return started((ModelEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri())));
    }

    private static ModelEditor started(ModelEditor editor) {
        awaitReconcilers();
        return editor;
    }

    protected static void closeEditors() {
        awaitReconcilers();
        page().closeAllEditors(false);
    }

    /** The platform's reconcilers start late, and die if their document is taken away at that moment. Closing the editor then hangs. */
    private static void awaitReconcilers() {
        assertDoesNotThrow(() -> await(
                false,
                () -> Stream.of(Job.getJobManager().find(null))
                        .anyMatch(job -> job.getName().startsWith("Delayed Reconciler startup"))));
    }

    protected static String text(ModelEditor editor) {
        return editor.viewer().getDocument().get();
    }

    protected static void type(ModelEditor editor, String old, String typed) throws BadLocationException {
        editor.viewer().getDocument().replace(text(editor).lastIndexOf(old), old.length(), typed);
    }

    protected static List<IMarker> markers(IResource resource) throws CoreException {
        return List.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    }

    /** Waits until a resource's markers are these, each written as its line and its code. */
    protected static void awaitMarkers(IResource resource, String... expected) throws Exception {
        await(
                List.of(expected),
                () -> markers(resource).stream()
                        .map(marker ->
                                marker.getAttribute(IMarker.LINE_NUMBER, 0) + " " + marker.getAttribute("code", ""))
                        .toList());
    }

    /** The text under each error and warning annotation. */
    protected static List<String> underlined(ModelEditor editor) {
        IAnnotationModel annotations = editor.viewer().getAnnotationModel();
        List<String> found = new ArrayList<>();
        annotations.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = annotations.getPosition(annotation);
            if (position != null && annotation.getType().matches(".*\\.(error|warning)")) {
                found.add(
                        TextDocuments.text(editor.viewer().getDocument(), new Span(position.offset, position.length)));
            }
        });
        return found;
    }

    protected static <T> void await(T expected, Callable<T> actual) throws Exception {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        for (T seen = actual.call(); !expected.equals(seen); seen = actual.call()) {
            if (Instant.now().isAfter(deadline)) {
                assertEquals(expected, seen);
            }
            if (!Display.getCurrent().readAndDispatch()) {
                Thread.sleep(2);
            }
        }
    }
}
