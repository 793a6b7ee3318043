package lateral.ui.editor.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lateral.core.Warehouse;
import lateral.dsl.ide.ModelSketch;
import lateral.dsl.ide.ModelSketch.WrittenAt;
import lateral.dsl.ide.Span;
import lateral.report.picture.RouteDiagram;
import lateral.report.picture.RouteDiagram.DiagramFocus;
import lateral.report.picture.RouteDiagram.DiagramSpot;
import lateral.report.picture.RouteDiagram.RouteSpot;
import lateral.report.picture.RouteDiagram.WarehouseSpot;
import lateral.run.Position;
import lateral.run.task.DemandOutlook;
import lateral.ui.editor.internal.TextDocuments;
import lateral.ui.editor.internal.check.Subscription;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Look;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/**
 * Keeps the network and a warehouse's demand in step with a text and its caret. While the text has errors, it goes on
 * showing the last state that had none.
 */
final class LiveView implements Sketcher.SketchListener, NetworkPane.NetworkActions {
    private static final int MARGIN = 12;
    /** The caret is followed once it rests, and not at each of the keys that move it. */
    private static final int CARET_PAUSE_MILLISECONDS = 80;

    private record ShownModel(ModelSketch sketch, RouteDiagram diagram) {}

    private record Panes(NetworkPane network, DemandPane demand) {}

    private final Composite frame;
    private final ISourceViewer viewer;
    private final Sketcher sketcher;
    private final Runnable caretRests = this::followCaret;
    private Optional<Panes> panes = Optional.empty();
    private Optional<ShownModel> shown = Optional.empty();
    private Optional<DemandOutlook> demand = Optional.empty();
    private String obstacle = "";
    private String product = "";
    private String warehouse = "";
    private OptionalInt rule = OptionalInt.empty();
    /** A choice made in the view holds until the caret leaves this place. */
    private int followedCaret = -1;

    /** It lives as long as the frame does. */
    LiveView(Composite frame, ISourceViewer viewer) {
        this.frame = frame;
        this.viewer = viewer;
        sketcher = new Sketcher(frame, this);
        build();
        Look.onThemeChange(frame, this::build);
        Subscription subscription = new Subscription(viewer, text -> sketcher.order(text, product));
        StyledText text = viewer.getTextWidget();
        CaretListener onCaret = event -> event.display.timerExec(CARET_PAUSE_MILLISECONDS, caretRests);
        text.addCaretListener(onCaret);
        frame.addListener(SWT.Dispose, event -> {
            event.display.timerExec(-1, caretRests);
            subscription.cancel();
            if (!text.isDisposed()) {
                text.removeCaretListener(onCaret);
            }
        });
    }

    @Override
    public void sketched(ModelSketch sketch, RouteDiagram diagram, DemandOutlook plain) {
        // After an edit the forecast before it stays for the moment, or the chart would flicker with each word.
        boolean sameProduct = shown.filter(earlier -> earlier.sketch.product().equals(sketch.product()))
                .isPresent();
        if (!sameProduct || !plain.asksForForecast()) {
            demand = Optional.of(plain);
        }
        shown = Optional.of(new ShownModel(sketch, diagram));
        obstacle = "";
        followCaret();
    }

    @Override
    public void forecast(DemandOutlook whole) {
        demand = Optional.of(whole);
        refresh();
    }

    @Override
    public void failed(String reason) {
        obstacle = reason;
        refresh();
    }

    @Override
    public void select(DiagramSpot spot) {
        ModelSketch sketch = shown.orElseThrow().sketch;
        Span span =
                sketch.inPresent(placeOf(spot).inModel(), viewer.getDocument().get());
        ((ITextViewerExtension5) viewer).exposeModelRange(TextDocuments.region(span));
        viewer.setSelectedRange(span.offset(), span.length());
        viewer.revealRange(span.offset(), span.length());
        viewer.getTextWidget().setFocus();
        followedCaret = caret();
        if (spot instanceof WarehouseSpot chosen) {
            warehouse = sketch.network().warehouse(chosen.number()).name();
        }
        rule = spot instanceof RouteSpot route
                ? OptionalInt.of(sketch.ruleOf(route.from(), route.to()))
                : OptionalInt.empty();
        refresh();
    }

    @Override
    public void openTable(DiagramSpot spot) {
        placeOf(spot).cell().ifPresent(cell -> Editors.reveal(new Position(cell.file(), cell.line(), cell.column())));
    }

    @Override
    public String describe(DiagramSpot spot) {
        ShownModel model = shown.orElseThrow();
        List<String> lines = new ArrayList<>(List.of(model.diagram.describe(spot)));
        if (spot instanceof RouteSpot route) {
            lines.addAll(model.sketch.brokenConditions(route.from(), route.to()));
        }
        placeOf(spot)
                .cell()
                .ifPresent(cell ->
                        lines.add("Double-click to see it in " + cell.file().getFileName() + "."));
        return String.join("\n", lines);
    }

    @Override
    public void chooseProduct() {
        ask("Product", sketcher.products()).ifPresent(this::showProduct);
    }

    private void chooseWarehouse() {
        List<String> names = shown.orElseThrow().sketch.network().warehouses().stream()
                .map(Warehouse::name)
                .toList();
        // The model may have been drawn anew while the dialog was open.
        ask("Warehouse", names)
                .ifPresent(name -> shown.orElseThrow()
                        .sketch
                        .numberOf(name)
                        .ifPresent(number -> select(new WarehouseSpot(number))));
    }

    /** In a dialog, since a text field within the editor would lose keys such as Delete to the model's text. */
    private Optional<String> ask(String what, List<String> names) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(frame.getShell(), new LabelProvider());
        dialog.setTitle("Show a " + what);
        dialog.setMessage("Type the start of a name; * stands for any letters.");
        dialog.setElements(names.toArray());
        dialog.setHelpAvailable(false);
        return dialog.open() == Window.OK && !frame.isDisposed()
                ? Optional.of(String.valueOf(dialog.getFirstResult()))
                : Optional.empty();
    }

    private void showProduct(String name) {
        product = name;
        sketcher.order(name);
    }

    private WrittenAt placeOf(DiagramSpot spot) {
        ModelSketch sketch = shown.orElseThrow().sketch;
        return spot instanceof RouteSpot route
                ? sketch.placeOfRoute(route.from(), route.to())
                : sketch.placeOfWarehouse(((WarehouseSpot) spot).number());
    }

    private int caret() {
        return viewer.getSelectedRange().x;
    }

    private void followCaret() {
        if (shown.isPresent() && viewer.getDocument() != null) {
            ModelSketch sketch = shown.get().sketch;
            int caret = sketch.inSketched(caret(), viewer.getDocument().get());
            rule = sketch.ruleAt(caret);
            if (caret() != followedCaret) {
                followedCaret = caret();
                warehouse = sketch.warehouseAt(caret)
                        .filter(name -> sketch.numberOf(name).isPresent())
                        .orElse(warehouse);
                sketch.productAt(caret).ifPresent(this::showProduct);
            }
            refresh();
        }
    }

    private void build() {
        Look.refill(frame, (content, look) -> {
            GridLayoutFactory.fillDefaults()
                    .margins(MARGIN, MARGIN / 2)
                    .spacing(0, MARGIN / 2)
                    .applyTo(content);
            NetworkPane network = new NetworkPane(content, look, this);
            DemandPane demandPane = new DemandPane(content, look, this::chooseWarehouse);
            panes = Optional.of(new Panes(network, demandPane));
            refresh();
        });
    }

    private void refresh() {
        Panes all = panes.orElseThrow();
        List<String> products = sketcher.products();
        all.network.showProduct(
                shown.flatMap(model -> model.sketch.product())
                        .or(() -> products.contains(product)
                                ? Optional.of(product)
                                : products.stream().findFirst()),
                !products.isEmpty());
        shown.ifPresent(model -> {
            int number = model.sketch.numberOf(warehouse).orElse(0);
            all.network.show(model.diagram, new DiagramFocus(number, rule));
            demand.ifPresent(outlook -> all.demand.show(
                    outlook, model.sketch.network().warehouse(number).name()));
        });
        all.network.showStatus(obstacle);
    }
}
