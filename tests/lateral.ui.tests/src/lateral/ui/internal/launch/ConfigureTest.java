package lateral.ui.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.page.TaskRegistry;
import lateral.run.Task;
import lateral.run.task.AllocateTask;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigureTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @ParameterizedTest
    @CsvSource({"backtest, Last periods, Periods", "rebalance, Periods, Warehouses"})
    void withATableInFrontItOpensTheFormOfTheLastRun(String name, String field, String page) throws Exception {
        IFile sales = desk.write(
                "days.csv",
                IntStream.range(0, 60)
                        .mapToObj(day ->
                                LocalDate.of(2024, 1, 1).plusDays(day) + "," + (10 + day % 9) + "," + (5 + day % 11))
                        .collect(Collectors.joining("\n", "date,Mall,Port\n", "\n")));
        ModelReference model = ModelReference.to(desk.write("shops.inv", """
                defaults { holding 1  shortage 4 }
                warehouse Mall { stock 2 }
                warehouse Port { stock 30 }
                routes all cost 1
                history from "days.csv"
                """));
        Task<?> task = TaskRegistry.task(name).orElseThrow();
        Configurations.of(model, TaskRegistry.task("allocate").orElseThrow());
        Configurations.of(model, TaskRegistry.task("simulate").orElseThrow());
        Configurations.of(model, task).launch("run", null);
        Desk.awaitText("2 warehouses");
        for (CTabItem tab : Desk.pages().getItems()) {
            assertTrue(Desk.visible(Desk.turnTo(tab.getText()), Label.class).count() > 0);
        }
        Desk.turnTo(page);

        Editors.open(Desk.path(sales));
        Desk.await("the table to find its model", () -> ModelReference.current().isPresent());
        List<String> form = configure();

        assertTrue(form.contains("shops-" + name), form::toString);
        assertTrue(form.stream().anyMatch(text -> text.startsWith(field)), form::toString);
    }

    @Test
    void beforeAnyRunItAsksForAModel() throws Exception {
        new ConfigureHandler().execute(null);

        Desk.awaitText("Open or select a model first");
    }

    @Test
    void theDialogOpensWithTheFocusInTheTasksFirstField() throws Exception {
        ModelReference model = ModelReference.to(desk.pair());
        List<String> hints = new ArrayList<>();
        whenOpen(dialog -> hints.add(
                dialog.getDisplay().getFocusControl() instanceof Text field ? field.getMessage() : "no field"));
        Configurations.launch(model, new AllocateTask());
        assertEquals(List.of("The units that arrive"), hints);
    }

    @ParameterizedTest
    @CsvSource({"holding, 4, 2 8 1", "leadtime, 2, 1 4 1", "fillrate, 0.95, 0.855 0.95 0.019"})
    void aSweepIsProposedWithinWhatTheModelTakes(String field, String value, String range) throws Exception {
        IFile model = desk.write(
                "shop.inv",
                "horizon repeating param x = " + value + " defaults { holding 1 shortage 9 demand 5 } warehouse A { "
                        + field + " x }");
        assertEquals(
                "x " + range,
                String.join(
                        " ",
                        Sweeps.proposal(Desk.path(model), "x", Progress.NONE).texts()));
    }

    /** What the labels and fields of the dialog read. */
    private static List<String> configure() throws Exception {
        List<String> texts = new ArrayList<>();
        whenOpen(dialog -> {
            Desk.visible(dialog, Text.class).forEach(field -> texts.add(field.getText()));
            Desk.visible(dialog, Label.class)
                    .forEach(label -> texts.add(LegacyActionTools.removeMnemonics(label.getText())));
        });
        new ConfigureHandler().execute(null);
        return texts;
    }

    /** The dialog blocks, so a timer reads and closes it. */
    private static void whenOpen(Consumer<Shell> reader) {
        Display display = Display.getCurrent();
        display.timerExec(
                100,
                () -> Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getData() instanceof ILaunchConfigurationDialog)
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> Workbench.later(() -> {
                                    reader.accept(dialog);
                                    dialog.close();
                                }),
                                () -> whenOpen(reader)));
    }
}
