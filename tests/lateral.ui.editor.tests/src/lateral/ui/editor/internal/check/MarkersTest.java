package lateral.ui.editor.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lateral.ui.editor.internal.ModelEditor;
import lateral.ui.editor.internal.WorkbenchFixture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class MarkersTest extends WorkbenchFixture {
    private static final String READS_SITES = "defaults { shortage 9  demand 10 }\nwarehouses from \"sites.csv\"\n";
    private static final String GOOD_SITES = "name,holding\nUlm,1\nJena,1\n";
    private static final String BAD_SITES = "name,holding\nUlm,1\nJena,-1\n";

    @Test
    void aMarkerAppearsWhileTypingAndItsQuickFixClearsIt() throws Exception {
        IFile file = write("model.inv", SOUND);
        ModelEditor editor = open(file);
        type(editor, "cost 2", "cost 12");
        awaitMarkers(file, "6 transshipment-efficiency");
        await(List.of("12"), () -> underlined(editor));

        IMarker typedOver = markers(file).get(0);
        type(editor, " 12", " 12");
        await(false, typedOver::exists);
        await(List.of("12"), () -> underlined(editor));

        IMarker marker = markers(file).get(0);
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
        IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
        assertEquals(
                List.of("Change the cost to 9.9, the nearest that holds", "Close the route"),
                Stream.of(fixes).map(IMarkerResolution::getLabel).toList());
        fixes[1].run(marker);
        awaitMarkers(file);
        assertTrue(text(editor).endsWith("route Berlin -> Köln closed\n"));
    }

    @Test
    void aClosedModelIsMarkedAndCanBeFixedFromItsMarker() throws Exception {
        IFile file = write("model.inv", SOUND.replace("route Berlin", "route Berln"));
        awaitMarkers(file, "6 unknown-warehouse");
        IMarker marker = markers(file).get(0);
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        awaitMarkers(file);
        assertEquals(SOUND, text((ModelEditor) page().getActiveEditor()));

        closeEditors();
        awaitMarkers(file, "6 unknown-warehouse");
    }

    @Test
    void aBadCellIsMarkedOnItsLineUntilTheTableIsMended() throws Exception {
        IFile table = write("sites.csv", GOOD_SITES);
        IFile model = write("model.inv", READS_SITES);
        write("sites.csv", BAD_SITES);
        awaitMarkers(table, "3 negative-value");
        assertEquals(List.of(), markers(model));

        ModelEditor editor = open(model);
        await(List.of("\"sites.csv\""), () -> underlined(editor));
        write("sites.csv", GOOD_SITES);
        awaitMarkers(table);
        await(List.of(), () -> underlined(editor));
    }

    @Test
    void theFixesOfACellAreListedOnce() throws Exception {
        IFile table = write("lanes.csv", "from,to,cost\nKöln,Berlin,12\n");
        write("model.inv", SOUND + "routes from \"lanes.csv\"");
        awaitMarkers(table, "2 transshipment-efficiency");
        assertEquals(
                List.of("Use the nearest costs that hold", "Close the route"),
                Stream.of(IDE.getMarkerHelpRegistry()
                                .getResolutions(markers(table).get(0)))
                        .map(IMarkerResolution::getLabel)
                        .toList());
    }

    @Test
    void aSharedTableHasOneMarkerForAsLongAsAnyModelReadsIt() throws Exception {
        IFile table = write("sites.csv", BAD_SITES);
        IFile first = write("first.inv", READS_SITES);
        IFile second = write("second.inv", READS_SITES);
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertEquals(1, markers(table).size());
        first.delete(true, null);
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertEquals(1, markers(table).size());
        second.delete(true, null);
        awaitMarkers(table);
    }

    @Test
    void aLinkedModelFollowsATableOutsideTheWorkspace() throws Exception {
        IFile link = project.getFile("link.inv");
        link.createLink(
                Files.writeString(outside.resolve("model.inv"), READS_SITES).toUri(), IResource.NONE, null);
        await(1, () -> markers(link).size());
        Files.writeString(outside.resolve("sites.csv"), BAD_SITES);
        awaitMarkers(link, "2 negative-value");
        Files.writeString(outside.resolve("sites.csv"), GOOD_SITES);
        awaitMarkers(link);
    }

    @Test
    void theStartFindsModelsThatNoBuildHasSeen() throws Exception {
        IFile table = write("sites.csv", BAD_SITES);
        IFile model = write("model.inv", READS_SITES);
        awaitMarkers(table, "3 negative-value");
        Checks.forget(model.getLocation().toPath());

        new StartupCheck().earlyStartup();
        awaitMarkers(table, "3 negative-value");
        write("sites.csv", GOOD_SITES);
        awaitMarkers(table);
    }

    @Test
    void anOpenModelIsStillCheckedAfterItsFileIsRenamed() throws Exception {
        IFile file = write("model.inv", SOUND);
        ModelEditor editor = open(file);
        IFile renamed = project.getFile("renamed.inv");
        file.move(renamed.getFullPath(), true, null);
        await("renamed.inv", editor::getTitle);
        type(editor, "Köln", "Koln");
        awaitMarkers(renamed, "6 unknown-warehouse");
        await(List.of("Koln"), () -> underlined(editor));
    }

    @Test
    void openModelsKeepTheirMarkersWhenAnotherProjectLinksTheirTable() throws Exception {
        Path table = Files.writeString(outside.resolve("sites.csv"), BAD_SITES);
        String text = READS_SITES.replace("sites.csv", table.toString());
        List<IFile> models = List.of(write("first.inv", text), write("second.inv", text));
        for (IFile model : models) {
            open(model);
            awaitMarkers(model, "2 negative-value");
        }
        IProject other = project.getWorkspace().getRoot().getProject("Other");
        other.create(null);
        try {
            other.open(null);
            other.getFile("sites.csv").createLink(table.toUri(), IResource.NONE, null);
            for (IFile model : models) {
                Checks.publish(LiveModel.now(model.getLocation().toPath()), false);
                awaitMarkers(model, "2 negative-value");
            }
        } finally {
            other.delete(true, null);
        }
    }

    @Test
    void withoutTheNatureAModelIsMarkedOnlyWhileItIsOpen() throws Exception {
        setNatures();
        IFile file = write("model.inv", "warehouse");
        open(file);
        awaitMarkers(file, "1 syntax");
        closeEditors();
        awaitMarkers(file);
    }
}
