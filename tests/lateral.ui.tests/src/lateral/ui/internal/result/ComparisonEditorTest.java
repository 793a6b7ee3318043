package lateral.ui.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.ResultFile;
import lateral.run.KeptRun;
import lateral.run.Request;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.KeptRuns;
import lateral.ui.internal.launch.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComparisonEditorTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void twoSelectedResultsShowTheEditedLineAndItsEffect() throws Exception {
        IFile model = desk.pair();
        IFile before = run(model, "before");
        makeFreightDearer(model);
        IFile after = run(model, "after");
        Desk.path(before).toFile().setLastModified(0);

        compare(after, before);

        Desk.awaitText("First: before. Second: after.");
        Desk.awaitText("Cost rises by");
        Desk.awaitText("from 5.00 to 10.00");
        assertEquals(List.of("pair.inv, line 2", "param freight = 1", "param freight = 2"), firstRow(3));

        Desk.press(Workbench.shell(), "Swap");
        Desk.awaitText("Cost falls by");
        assertEquals(
                3,
                Desk.visible(Desk.turnTo("Levels"), Table.class)
                        .findFirst()
                        .orElseThrow()
                        .getItemCount());
    }

    @Test
    void aResultIsSetAgainstTheRunThatItReplaced() throws Exception {
        IFile model = desk.pair();
        Path file = launch(Request.of(new OptimizeTask(), Desk.path(model)));
        makeFreightDearer(model);
        launch(Request.of(new OptimizeTask(), Desk.path(model)));
        run(model, "other");
        Menu menu = new Menu(Workbench.shell());
        CompareMenu.fill(menu, file, Snapshot.take(file, null));
        assertEquals("With other", menu.getItem(2).getText());
        menu.getItem(0).notifyListeners(SWT.Selection, new Event());
        menu.dispose();
        Desk.awaitText("First: plan 2");
        Desk.awaitText("from 5.00 to 10.00");
    }

    @Test
    void keptRunsAreListedComparedAndRunAgainIntoTheirOwnFile() throws Exception {
        Request request = Request.of(new OptimizeTask(), Desk.path(desk.pair()));
        for (int freight = 1; freight <= 3; freight++) {
            launch(request.overriding("freight", freight));
        }
        Workbench.page().closeAllEditors(false);
        // A new view reads them from disk, as after a restart.
        Workbench.page().hideView(Workbench.page().showView(KeptRuns.VIEW));
        TableViewer list =
                (TableViewer) Workbench.page().showView(KeptRuns.VIEW).getSite().getSelectionProvider();
        assertEquals(
                List.of("15.00", "10.00", "5.00"),
                Stream.of(list.getTable().getItems()).map(row -> row.getText(4)).toList());

        List<KeptRun> runs = KeptRuns.archive().runs();
        CompareHandler.compare(new StructuredSelection(runs));
        Desk.awaitText("3 runs, each against Run 1");
        Desk.turnTo("Progress");
        Desk.awaitText("Cost and bound during the run");

        Editors.open(runs.get(2).file());
        Desk.awaitText("freight = 1");
        Desk.press(Workbench.shell(), "Run Again");
        Desk.await("a fourth run", () -> list.getTable().getItemCount() == 4);
        assertEquals(
                "freight = 1",
                KeptRuns.archive().in(runs.get(2).home()).orElseThrow().overrides());
    }

    private Path launch(Request request) throws Exception {
        Path file = Desk.path(desk.project().getFile("plan.invresult"));
        RunJob.start(request, file, Assertions::fail);
        Desk.await("the run", () -> RunJob.writing(file).isEmpty());
        AtomicBoolean shown = new AtomicBoolean();
        Workbench.later(() -> shown.set(true));
        Desk.await("its result", shown::get);
        return file;
    }

    @Test
    void aDamagedOrMissingSecondResultGetsASentence() throws Exception {
        IFile sound = run(desk.pair(), "sound");

        compare(sound, desk.write("torn.invresult", "{\"format\": 1"));
        Desk.awaitText("torn.invresult: it is damaged");

        compare(sound);
        Desk.awaitText("Select two or more");
    }

    /** As an editor saves, which keeps the version before. */
    private static void makeFreightDearer(IFile model) throws Exception {
        model.write(
                Desk.PAIR.replace("freight = 1", "freight = 2").getBytes(StandardCharsets.UTF_8),
                true,
                false,
                true,
                null);
    }

    private IFile run(IFile model, String name) throws Exception {
        IFile file = desk.project().getFile(name + ".invresult");
        ResultFile.write(Runner.run(Request.of(new OptimizeTask(), Desk.path(model)), Progress.NONE), Desk.path(file));
        Editors.refresh(Desk.path(file));
        return file;
    }

    private static void compare(IFile... selected) throws Exception {
        IViewPart explorer = Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Desk.await("the explorer to list the files", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(selected));
            return Workbench.page().getSelection() instanceof IStructuredSelection shown
                    && Set.of(shown.toArray()).equals(Set.of(selected));
        });
        explorer.getSite().getService(IHandlerService.class).executeCommand("lateral.ui.compare", null);
    }

    private static List<String> firstRow(int columns) {
        Table table = Desk.visible(Desk.pages(), Table.class).findFirst().orElseThrow();
        return IntStream.range(0, columns).mapToObj(table.getItem(0)::getText).toList();
    }
}
