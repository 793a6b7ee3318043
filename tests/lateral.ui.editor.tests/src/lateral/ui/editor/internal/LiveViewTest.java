package lateral.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class LiveViewTest extends WorkbenchFixture {
    private ModelEditor editor;

    @Test
    void followsTheCaretAndLeadsBackToTheText() throws Exception {
        show(SOUND.replace("Köln {}", "Köln { demand 7 }"));
        awaitLabel("2 warehouses, 1 route");
        awaitLabel("Demand at Berlin");

        editor.selectAndReveal(text(editor).indexOf("demand 7"), 0);
        awaitLabel("Demand at Köln");
        awaitLabel("Mean 7, ");

        click("Berlin → Köln costs 2");
        assertEquals("route Berlin -> Köln cost 2", selected());
        click("Berlin, mean demand 10");
        assertEquals("Berlin", selected());
        awaitLabel("Demand at Berlin");
    }

    @Test
    void picksOutABrokenRouteAndOutlastsAnError() throws Exception {
        show(SOUND);
        type(editor, "cost 2", "cost 20");
        awaitLabel("1 breaks a condition");
        click("It breaks condition (1)");

        type(editor, "warehouse Köln", "param\nwarehouse Köln");
        awaitLabel("before the present errors");
        click("Köln, mean demand");
        assertEquals("Köln", selected());

        type(editor, "param\n", "warehouse Kiel {}\n");
        awaitLabel("3 warehouses");
    }

    @Test
    void namesTheErrorOfAModelThatWasNeverSoundAndCanBeHidden() throws Exception {
        show("warehouse Lone { holding 1  shortage -2  demand 3 }");
        awaitLabel("once the model has no errors. Line 1: ");

        toggle();
        assertEquals(List.of(), labels());
        toggle();
        awaitLabel("once the model has no errors");
    }

    @Test
    void showsTheForecastOfTheProductAtTheCaret() throws Exception {
        write(
                "sales.csv",
                IntStream.range(0, 42)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day))
                        .map(date -> date + ",Shop,Rolls,40\n" + date + ",Shop,Cake,6\n")
                        .collect(Collectors.joining("", "date,warehouse,product,demand\n", "")));
        show("""
                defaults { holding 1  shortage 4 }
                product Rolls {}
                product Cake {}
                warehouses from history
                history from "sales.csv" (period: "date", warehouse: "warehouse", demand: "demand")
                forecast auto
                """);
        awaitLabel("Network of Rolls");
        awaitLabel("expected for 2024-02-12");
        assertTrue(labels().stream().anyMatch(label -> label.matches("40(\\.0)? expected.*")), labels()::toString);

        editor.selectAndReveal(text(editor).indexOf("Cake"), 0);
        awaitLabel("Network of Cake");
        await(true, () -> labels().stream().anyMatch(label -> label.matches("6(\\.0+)? expected.*")));
    }

    /** The window of a test may be too narrow for the view to show by itself. */
    private void show(String model) throws Exception {
        editor = open(write("model.inv", model));
        await(true, () -> sash().getSize().x > 0);
        if (labels().isEmpty()) {
            toggle();
        }
    }

    private void toggle() {
        editor.getAction("lateral.ui.editor.toggleLiveView").run();
    }

    /** Moves the pointer over the diagram until the tooltip has these words, and clicks there. */
    private void click(String tip) throws Exception {
        await(true, () -> {
            Canvas diagram = within(sash(), Canvas.class)
                    .filter(canvas -> canvas.getClass() == Canvas.class && !isWithinText(canvas))
                    .findFirst()
                    .orElseThrow();
            for (int x = 0; x < diagram.getSize().x; x += 3) {
                for (int y = 0; y < diagram.getSize().y; y += 3) {
                    send(diagram, SWT.MouseMove, x, y);
                    if (Objects.toString(diagram.getToolTipText()).contains(tip)) {
                        send(diagram, SWT.MouseDown, x, y);
                        send(diagram, SWT.MouseUp, x, y);
                        return true;
                    }
                }
            }
            while (diagram.getDisplay().readAndDispatch()) {
                Thread.onSpinWait();
            }
            return false;
        });
    }

    private boolean isWithinText(Control control) {
        return within(sash().getChildren()[0], Control.class).anyMatch(control::equals);
    }

    private static void send(Control control, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    private String selected() {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    private void awaitLabel(String part) throws Exception {
        await(part, () -> labels().stream().anyMatch(label -> label.contains(part)) ? part : labels().toString());
    }

    private List<String> labels() {
        return within(sash(), Label.class)
                .filter(label -> !isWithinText(label))
                .map(Label::getText)
                .toList();
    }

    private SashForm sash() {
        Control at = editor.viewer().getTextWidget();
        while (!(at instanceof SashForm)) {
            at = at.getParent();
        }
        return (SashForm) at;
    }

    private static <T> Stream<T> within(Control root, Class<T> type) {
        Stream<Control> children =
                root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                children.flatMap(child -> within(child, type)));
    }
}
