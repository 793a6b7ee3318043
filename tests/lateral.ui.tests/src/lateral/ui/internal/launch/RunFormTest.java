package lateral.ui.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import lateral.run.Request;
import lateral.run.Task;
import lateral.ui.internal.Desk;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Combo;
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

        assertEquals(Set.of(Field.values()), form.texts().keySet());
        assertEquals(
                Request.builder(Task.EVALUATE, Desk.path(desk.project().getFile("pair.inv")))
                        .policy("Ample")
                        .override("freight", 2)
                        .seed(7)
                        .tolerance(1e-7)
                        .timeLimit(30)
                        .threads(1)
                        .build(),
                form.request());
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lateral.tolerance | 0,5          | “Tolerance” needs a number
            lateral.tolerance | 2            | between 0 and 1
            lateral.seed      | 1.5          | Seed needs a whole number
            lateral.model     | /desk/no.inv | There is no model /desk/no.inv
            lateral.task      | forecast     | newer Lateral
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
        desk.pair();
        try (InputStream fixture = getClass().getResourceAsStream("format-1.launch")) {
            IFile file = desk.write("old.launch", new String(fixture.readAllBytes(), StandardCharsets.UTF_8));
            return DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
        }
    }
}
