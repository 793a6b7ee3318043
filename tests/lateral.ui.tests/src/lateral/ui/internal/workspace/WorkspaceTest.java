package lateral.ui.internal.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.dsl.Severity;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path elsewhere;

    @Test
    void fileIsLinkedWithItsTablesAndNothingIsWrittenBesideIt() throws Exception {
        Path model = model("cases");
        Editors.open(Desk.path(Links.link(model, Progress.NONE)));

        Desk.press(Workbench.shell(), "Optimize");

        Desk.awaitText("Proven optimal");
        IProject project = Projects.named("pair");
        assertEquals(elsewhere.resolve("sales.csv").toRealPath(), Desk.path(project.getFile("sales.csv")));
        assertTrue(project.getFile("pair-optimize.invresult").exists());
        assertEquals(List.of(model), contents(model.getParent()));
    }

    @Test
    void namesakesStayApartAndTheSameFileIsLinkedOnce() throws Exception {
        IResource first = Links.link(model("one"), Progress.NONE);
        IResource second = Links.link(model("two"), Progress.NONE);

        assertNotEquals(first, second);
        assertEquals(first, Links.link(elsewhere.resolve("two/../one/pair.inv"), Progress.NONE));
    }

    @Test
    void readOnlyFolderKeepsItsResultsInTheWorkspace() throws Exception {
        Path model = model("cases");
        Files.setPosixFilePermissions(model.getParent(), PosixFilePermissions.fromString("r-xr-xr-x"));
        IFolder folder = (IFolder) Links.link(model.getParent(), Progress.NONE);
        Editors.open(Desk.path(folder.getFile("pair.inv")));

        Desk.press(Workbench.shell(), "Optimize");

        Desk.awaitText("Proven optimal");
        assertTrue(folder.getProject().getFile("pair-optimize.invresult").exists());
        assertEquals(List.of(model), contents(model.getParent()));
    }

    @Test
    void examplesAreRestoredButNeverOverwritten() throws Exception {
        IProject examples = Examples.install();
        examples.getFile("north.inv").setContents("// mine".getBytes(StandardCharsets.UTF_8), true, false, null);
        examples.getFolder("data").delete(true, null);

        Examples.install();

        assertEquals("// mine", examples.getFile("north.inv").readString());
        assertEquals(List.of(), errors(examples.getFile("stores.inv")));
    }

    @Test
    void newProjectStartsWithAFaultlessModel() throws Exception {
        IFile model = NewProjectWizard.create(Projects.named("fresh"), null);

        assertEquals(List.of(), new ModelLoader().load(Desk.path(model)).diagnostics());
    }

    @Test
    void editedTableKeepsItsEncoding() throws Exception {
        Charset excel = Charset.forName("windows-1252");
        IFile table = desk.project().getFile("sites.csv");
        table.create("name\nKöln\n".getBytes(excel), true, false, null);
        Editors.edit(Desk.path(table), 1);
        ITextEditor editor = Adapters.adapt(Workbench.page().getActiveEditor(), ITextEditor.class);

        editor.getDocumentProvider().getDocument(editor.getEditorInput()).replace(0, 4, "Name");
        editor.doSave(new NullProgressMonitor());

        assertEquals("Name\nKöln\n", Files.readString(Desk.path(table), excel));
    }

    private static List<?> errors(IFile model) {
        return new ModelLoader()
                .load(Desk.path(model)).diagnostics().stream()
                        .filter(found -> found.severity() == Severity.ERROR)
                        .toList();
    }

    private Path model(String folder) throws IOException {
        Files.writeString(elsewhere.resolve("sales.csv"), "A&B,<script>\n10,0\n0,10\n");
        Path model = Files.createDirectory(elsewhere.resolve(folder)).resolve("pair.inv");
        return Files.writeString(model, Desk.PAIR.replace("sales.csv", "../sales.csv"));
    }

    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
