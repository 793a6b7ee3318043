package lateral.ui.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.run.task.OptimizeTask;
import lateral.ui.internal.Desk;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ForecastLaunchTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void theFormNamesThePeriodAndTheResultShowsItsForecast() throws Exception {
        desk.write(
                "days.csv",
                IntStream.range(0, 40)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                                + (day % 7 == 5 ? 300 : 100 + day % 9) + "," + (50 + day % 11))
                        .collect(Collectors.joining("\n", "date,Mall,Port\n", "\n")));
        IFile model = desk.write(
                "shops.inv",
                "defaults { holding 1  shortage 4 }\nwarehouses from history\nhistory from \"days.csv\"\nforecast auto\n");
        RunForm form = new RunForm(ModelReference.to(model), new OptimizeTask(), Map.of("for", "2024-02-17"), Map.of());
        ILaunchConfigurationWorkingCopy configuration =
                Configurations.of(form.model(), form.task()).getWorkingCopy();
        form.write(configuration);

        configuration.doSave().launch(ILaunchManager.RUN_MODE, null);

        Desk.awaitText("forecast for 2024-02-17");
        assertEquals(1, Desk.visible(Desk.turnTo("Forecast"), Canvas.class).count());
    }
}
