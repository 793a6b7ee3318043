package lateral.ui.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.report.page.TaskRegistry;
import lateral.run.Request;
import lateral.run.option.CommonOptions;
import lateral.run.option.SweepRange;
import lateral.run.option.TaskOption;
import lateral.run.task.AllocateTask;
import lateral.run.task.EvaluateTask;
import lateral.run.task.SweepTask;
import lateral.ui.internal.Desk;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunFormTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void formatOneStillMeansTheSame() throws Exception {
        RunForm form = RunForm.read(formatOne());

        assertEquals(16, form.texts().size(), "every field of the fixture is still known");
        assertEquals(
                Request.of(new EvaluateTask(), Desk.path(desk.project().getFile("pair.inv")))
                        .with(EvaluateTask.POLICY, "Ample")
                        .overriding("freight", 2)
                        .with(CommonOptions.SEED, 7L)
                        .with(CommonOptions.TOLERANCE, 1e-7)
                        .with(CommonOptions.TIME_LIMIT, 30.0)
                        .with(CommonOptions.THREADS, 1),
                form.request());
    }

    /** Each was saved with a text in the fields that its task had. */
    @ParameterizedTest
    @CsvSource({
        "optimize, for, 2025-W30",
        "redistribute, observation, Monday",
        "rebalance, periods, 3",
        "evaluate, policy, Ample",
        "allocate, supply, 12.0",
        "simulate, optimum, true",
        "backtest, last, 4",
        "sweep, product, Rope",
        "export, scenarios, 100"
    })
    void whatTheSecondReleaseSavedStillMeansTheSame(String task, String key, String value) throws Exception {
        ILaunchConfiguration stored = stored("release-2/" + task + ".launch");
        RunForm form = RunForm.read(stored);
        Request request = form.request();

        assertEquals(task, request.task().name());
        Map<String, String> given = new HashMap<>();
        for (TaskOption<?> option : request.task().allOptions()) {
            request.options().find(option).ifPresent(found -> given.put(option.key(), found.toString()));
        }
        assertEquals(value, given.get(key));
        assertEquals(
                form.texts().keySet().stream()
                        .map(field -> field.split("\\.")[0])
                        .collect(Collectors.toSet()),
                given.keySet(),
                "every field reaches the request");

        ILaunchConfigurationWorkingCopy saved = stored.getType().newInstance(null, "again");
        form.write(saved);
        assertEquals(stored.getAttributes(), saved.getAttributes());
    }

    @Test
    void tabChangesNothingByShowingAConfiguration() throws Exception {
        ILaunchConfiguration stored = formatOne();
        ILaunchConfigurationWorkingCopy copy = stored.getWorkingCopy();
        Shell shell = new Shell();
        try {
            RunTab tab = new RunTab();
            tab.createControl(shell);
            tab.initializeFrom(stored);
            Desk.await(
                    "the model's names",
                    () -> Desk.visible(tab.getControl(), Combo.class)
                            .anyMatch(combo -> List.of(combo.getItems()).contains("Ample")));
            tab.performApply(copy);
        } finally {
            shell.dispose();
        }
        assertEquals(stored.getAttributes(), copy.getAttributes());
    }

    @Test
    void choosingAnotherTaskShowsItsFieldsWithProposalsAndKeepsWhatWasTyped() throws Exception {
        Shell shell = new Shell();
        try {
            RunFormView view = new RunFormView(shell, () -> {});
            view.show(
                    new RunForm(ModelReference.to(desk.pair()), new AllocateTask(), Map.of("supply", "12"), Map.of()));
            Combo task = Desk.visible(view.control(), Combo.class).findFirst().orElseThrow();

            task.select(TaskRegistry.tasks().indexOf(new SweepTask()));
            task.notifyListeners(SWT.Selection, new Event());
            Desk.await("a proposed range", () -> view.form().texts().containsKey("sweep.step"));
            assertEquals(
                    new SweepRange("freight", 0.5, 2, 0.25),
                    view.form().request().options().get(SweepTask.RANGE));

            task.select(TaskRegistry.tasks().indexOf(new AllocateTask()));
            task.notifyListeners(SWT.Selection, new Event());
            assertEquals(12, view.form().request().options().get(AllocateTask.SUPPLY));
        } finally {
            shell.dispose();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lateral.tolerance | 0,5          | “Tolerance” needs a number
            lateral.tolerance | 2            | between 0 and 1
            lateral.seed      | 1.5          | “Seed” needs a whole number
            lateral.model     | /desk/no.inv | There is no model /desk/no.inv
            lateral.task      | juggle       | newer Lateral
            """)
    void mistakesAreNamed(String key, String value, String expected) throws Exception {
        ILaunchConfigurationWorkingCopy configuration = formatOne().getWorkingCopy();
        configuration.setAttribute(key, value);

        String problem = Configurations.problem(configuration).orElseThrow();
        assertTrue(problem.contains(expected), problem);
    }

    @Test
    void newerFormatIsRefused() throws Exception {
        ILaunchConfigurationWorkingCopy configuration = formatOne().getWorkingCopy();
        configuration.setAttribute("lateral.format", 2);

        assertTrue(Configurations.problem(configuration).orElseThrow().contains("newer Lateral"));
    }

    private ILaunchConfiguration formatOne() throws Exception {
        return stored("format-1.launch");
    }

    private ILaunchConfiguration stored(String name) throws Exception {
        desk.pair();
        try (InputStream fixture = getClass().getResourceAsStream(name)) {
            IFile file = desk.write("old.launch", new String(fixture.readAllBytes(), StandardCharsets.UTF_8));
            return DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
        }
    }
}
