package lateral.ui.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.page.TaskRegistry;
import lateral.run.KeptRun;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Costed;
import lateral.run.answer.PlanAnswer;
import lateral.run.pipeline.Runner;
import lateral.run.task.ExportTask;
import lateral.run.task.OptimizeTask;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.ModalDialogs;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LaunchTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void toolbarButtonSolvesTheOpenModel() throws Exception {
        Editors.open(Desk.path(desk.pair()));

        Desk.press(Workbench.shell(), "Optimize");

        Desk.awaitText("Proven optimal");
        assertTrue(
                Desk.texts().containsAll(List.of("Fish & Chips", "5.00", "35.00")),
                Desk.texts().toString());
        assertEquals(
                "pair-optimize.invresult", Workbench.page().getActiveEditor().getTitle());
        assertEquals(
                5,
                result("pair-optimize")
                        .answer(PlanAnswer.class)
                        .orElseThrow()
                        .performance()
                        .cost()
                        .total(),
                1e-5);
    }

    @Test
    void unsavedChangesAreSavedFirst() throws Exception {
        ITextEditor editor = Adapters.adapt(Editors.open(Desk.path(desk.pair())).orElseThrow(), ITextEditor.class);
        editor.getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .set(Desk.PAIR.replace("freight = 1", "freight = 3"));

        command(RunHandler.COMMAND);

        Desk.awaitText("15.00");
        assertFalse(editor.isDirty());
    }

    @Test
    void errorBlocksTheRunAndLeadsToItsLine() throws Exception {
        IFile model = desk.pair();
        desk.write("sales.csv", "A&B,<script>\n10,0\n0,10\n3,many\n");

        Configurations.launch(ModelReference.to(model), new OptimizeTask());

        Desk.awaitText("sales.csv, line 4");
        Desk.await("the bad cell", () -> Desk.caret().equals("sales.csv:4"));
        assertFalse(desk.project().getFile("pair-optimize.invresult").exists());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void everyTaskRunsAndShowsEveryPage(Task<?> task) throws Exception {
        Map<String, String> texts = Map.of(
                "supply",
                "12",
                "periods",
                "20",
                "exportTo",
                "pair.mps",
                "sweep.parameter",
                "freight",
                "sweep.from",
                "1",
                "sweep.to",
                "3",
                "sweep.step",
                "1");

        launch(new RunForm(ModelReference.to(desk.pair()), task, texts, Map.of()));

        Desk.awaitText("Fish & Chips");
        Result result = result("pair-" + task.name());
        assertEquals(task, result.request().task());
        assertEquals(
                task instanceof ExportTask, desk.project().getFile("pair.mps").exists());
        for (Document.Page page : Reports.document(result).pages()) {
            Control shown = Desk.turnTo(page.title());
            assertEquals(
                    page.blocks().stream().filter(Picture.class::isInstance).count(),
                    Desk.visible(shown, Canvas.class).count());
            assertEquals(
                    page.blocks().stream().filter(Table.class::isInstance).count(),
                    Desk.visible(shown, org.eclipse.swt.widgets.Table.class).count());
        }
    }

    @Test
    void stopKeepsTheBestAnswerSoFar() throws Exception {
        startALongRun();
        Desk.await(
                "the Stop button to be enabled",
                () -> Desk.visible(Workbench.shell(), ToolBar.class)
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .anyMatch(item -> item.getText().equals("Stop") && item.isEnabled()));
        command("lateral.ui.stop");

        Desk.awaitText("Stopped");
        Result result = result("long-optimize");
        assertEquals(RunStatus.STOPPED, result.status());
        assertEquals(40, result.answer(Costed.class).orElseThrow().warehouses().size());
    }

    @Test
    void stopLeavesAFinishedResultInItsFileAndShowsItsOwn() throws Exception {
        Path finished = Desk.path(desk.project().getFile("long-optimize.invresult"));
        ResultFile.write(Runner.run(Request.of(new OptimizeTask(), Desk.path(desk.pair())), Progress.NONE), finished);
        startALongRun();
        command("lateral.ui.stop");
        Desk.awaitText("Stopped");
        assertEquals(RunStatus.OPTIMAL, result("long-optimize").status());
        KeptRun kept = KeptRuns.archive().runs().get(0);
        assertEquals(RunStatus.STOPPED, kept.status());
        assertFalse(kept.log().course().isEmpty());
        Desk.awaitText("This is a kept run, and not the result in long-optimize.invresult.");
        assertEquals(
                Optional.of(kept.file()),
                Editors.pathOf(Workbench.page().getActiveEditor().getEditorInput()));
    }

    @Test
    void theDialogItselfGivesTheErrorsAndAKeptRunHasAllOfThem() throws Exception {
        desk.write("sales.csv", "A&B,<script>\n10,0\n0,10\n");
        IFile model = desk.write("pair.inv", Desk.PAIR + "route C -> D cost 1\nroute E -> F cost 1\n");
        Configurations.launch(ModelReference.to(model), new OptimizeTask());
        Desk.awaitText("line 10: There is no warehouse 'D'");
        Desk.awaitText("There are 4 errors in all. Open this run in the Runs view");
        assertEquals(
                4,
                ResultFile.read(KeptRuns.archive().runs().get(0).file())
                        .diagnostics()
                        .size());
    }

    @Test
    void anErrorLiesOverTheDialogThatIsOpenAndComesBackOverTheMainWindow() throws Exception {
        Workbench.complain("First", "one");
        Desk.awaitText("one");
        Workbench.complain("Second", "two");
        Desk.await("the second dialog", () -> ModalDialogs.front().getText().equals("Second"));
        Shell second = ModalDialogs.front();
        assertEquals("First", ((Shell) second.getParent()).getText());
        AtomicBoolean covered = new AtomicBoolean();
        second.addListener(SWT.Deactivate, event -> covered.set(true));
        Workbench.shell().forceActive();
        Desk.await(
                "the dialog to come back",
                () -> covered.get() && Display.getCurrent().getActiveShell() == second);

        second.getParent().dispose();
        Desk.awaitText("two");
    }

    @Test
    void stoppingTheBundleEndsARunAndWaitsForItsResult() throws Exception {
        startALongRun();
        new BundleJobs().stop(null);

        assertEquals(0, Job.getJobManager().find(RunJob.FAMILY).length);
        assertEquals(RunStatus.STOPPED, result("long-optimize").status());
        Desk.awaitText("Stopped");
    }

    private void startALongRun() throws Exception {
        String warehouses = IntStream.range(0, 40)
                .mapToObj(k -> "warehouse W" + k + " { at 50, " + k / 10.0 + " demand gamma(" + (60 + k) + ", 30) }\n")
                .collect(Collectors.joining());
        IFile model = desk.write(
                "long.inv", "defaults { holding 1 shortage 9 } routes all cost 0.5 + distance / 100\n" + warehouses);

        launch(new RunForm(
                ModelReference.to(model), new OptimizeTask(), Map.of("tolerance", "1e-9", "threads", "1"), Map.of()));
        Desk.await(
                "a best cost in the Progress view",
                () -> Desk.visible(Workbench.shell(), Link.class)
                        .anyMatch(line -> line.getText().contains("best cost")));
    }

    static List<Task<?>> tasks() {
        return TaskRegistry.tasks();
    }

    private static void launch(RunForm form) throws CoreException {
        ILaunchConfigurationWorkingCopy configuration =
                Configurations.of(form.model(), form.task()).getWorkingCopy();
        form.write(configuration);
        configuration.doSave().launch(ILaunchManager.RUN_MODE, null);
    }

    private static void command(String id) throws Exception {
        Workbench.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    }

    private Result result(String name) throws IOException {
        return ResultFile.read(Desk.path(desk.project().getFile(name + ".invresult")));
    }
}
