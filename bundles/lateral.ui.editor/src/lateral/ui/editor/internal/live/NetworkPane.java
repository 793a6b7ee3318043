package lateral.ui.editor.internal.live;

import java.util.Optional;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.picture.RouteDiagram;
import lateral.report.picture.RouteDiagram.DiagramFocus;
import lateral.report.picture.RouteDiagram.DiagramSpot;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.PictureCanvas;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;

/** The upper part of the live view: the diagram of the network, whose warehouses and routes can be clicked. */
final class NetworkPane {
    /** A pointer that moves further between pressing and releasing has dragged the picture, in points. */
    private static final int SLIP = 3;

    static final int LEAST_TITLE_WIDTH = 130;

    /** What the user can ask of the diagram. */
    interface NetworkActions {
        void select(DiagramSpot spot);

        void openTable(DiagramSpot spot);

        String describe(DiagramSpot spot);

        void chooseProduct();
    }

    private record DrawnNetwork(RouteDiagram diagram, DiagramFocus focus) {}

    private final Look look;
    private final NetworkActions actions;
    private final Label title;
    private final Label summary;
    private final ToolItem products;
    private final PictureCanvas canvas;
    private final Point pressed = new Point(0, 0);
    private Optional<DrawnNetwork> drawn = Optional.empty();
    private Optional<DiagramSpot> hovered = Optional.empty();

    NetworkPane(Composite parent, Look look, NetworkActions actions) {
        this.look = look;
        this.actions = actions;
        Composite section = look.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(section);
        Composite heading = look.row(section, 2);
        title = look.text(heading, "", look.bold, look.ink);
        Composite tools = look.toolBar(heading);
        Look.wrapWhenNarrow(section, heading, tools, LEAST_TITLE_WIDTH);
        products = look.tool(tools, Icons.ROWS, "Product", "Show another product", actions::chooseProduct);
        summary = look.text(section, "", look.plain, look.muted);
        canvas = new PictureCanvas(section, look);
        canvas.allowZooming(tools);
        Control body = canvas.control();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        body.addListener(SWT.MouseMove, this::hover);
        body.addListener(SWT.MouseDown, event -> {
            pressed.x = event.x;
            pressed.y = event.y;
        });
        body.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && Math.hypot(event.x - pressed.x, event.y - pressed.y) <= SLIP) {
                spotAt(event).ifPresent(event.count > 1 ? actions::openTable : actions::select);
            }
        });
    }

    /**
     * @param product empty for a model without products
     * @param hasChoice false while errors hide which products there are
     */
    void showProduct(Optional<String> product, boolean hasChoice) {
        products.setEnabled(hasChoice);
        String text =
                Workbench.literal(product.map(name -> "Network of " + name).orElse("Network"));
        if (!text.equals(title.getText())) {
            title.setText(text);
            products.getParent().setVisible(product.isPresent());
            title.requestLayout();
        }
    }

    void show(RouteDiagram diagram, DiagramFocus focus) {
        Optional<DrawnNetwork> next = Optional.of(new DrawnNetwork(diagram, focus));
        if (!next.equals(drawn)) {
            drawn = next;
            hovered = Optional.empty();
            canvas.control().setToolTipText("");
            canvas.show(new Picture("routes", "Network", diagram.summary(), () -> diagram.drawing(focus)));
        }
    }

    /**
     * Beside a diagram, an error takes only the line of its summary, so that nothing jumps while the user types.
     *
     * @param obstacle why the present text cannot be drawn; empty if it can
     */
    void showStatus(String obstacle) {
        String text = drawn.map(
                        shown -> obstacle.isEmpty() ? shown.diagram.summary() : "As it was before the present errors")
                .orElse(obstacle.isEmpty() ? "Drawing…" : "It is drawn once the model has no errors. " + obstacle);
        summary.setToolTipText(Workbench.literal(obstacle));
        summary.setForeground(drawn.isPresent() && !obstacle.isEmpty() ? look.colourOf(Note.Tone.ERROR) : look.muted);
        if (!summary.getText().equals(Workbench.literal(text))) {
            summary.setText(Workbench.literal(text));
            summary.requestLayout();
        }
    }

    private Optional<DiagramSpot> spotAt(Event event) {
        Point pixel = canvas.pixelAt(event.x, event.y);
        return drawn.flatMap(shown -> shown.diagram.at(pixel.x, pixel.y));
    }

    private void hover(Event event) {
        Optional<DiagramSpot> spot = spotAt(event);
        if (!spot.equals(hovered)) {
            hovered = spot;
            int cursor = spot.isPresent() ? SWT.CURSOR_HAND : canvas.isZoomed() ? SWT.CURSOR_SIZEALL : SWT.CURSOR_ARROW;
            canvas.control().setCursor(event.display.getSystemCursor(cursor));
            canvas.control()
                    .setToolTipText(
                            spot.map(actions::describe).map(Workbench::literal).orElse(""));
        }
    }
}
