package lateral.ui.internal.result;

import java.awt.image.BufferedImage;
import java.io.IOException;
import lateral.report.document.Picture;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A picture, drawn in the background whenever its size changes. A network can be enlarged and dragged. */
final class PictureView implements Exhibit {
    private static final int LEAST_HEIGHT = 300;
    private static final int MOST_ZOOM = 4;
    private static final int SETTLE_MILLISECONDS = 60;

    private final Picture picture;
    private final Look look;
    private final Canvas canvas;
    private final Job painter = BundleJobs.createSystem("Drawing a picture", monitor -> render());
    private final Point offset = new Point(0, 0);
    private volatile Sheet wanted = new Sheet(1, 1, 1);
    private int zoom = 1;
    private @Nullable Image image;
    private String failure = "";

    /** A size in points, and the pixels for each. */
    private record Sheet(int width, int height, int density) {}

    PictureView(Composite parent, Picture picture, Look look, Exports exports) {
        this.picture = picture;
        this.look = look;
        Composite section = look.row(parent, 1);
        Composite heading = look.row(section, 2);
        look.text(heading, picture.title(), look.bold, look.ink);
        Composite tools = look.toolBar(heading);
        look.text(section, picture.caption(), look.plain, look.muted);
        canvas = look.dress(new Canvas(section, SWT.DOUBLE_BUFFERED));
        if (picture.drawing().get().isZoomable()) {
            look.tool(tools, Icons.ZOOM_IN, "", "Zoom in, then drag to move", () -> zoomTo(zoom + 1));
            look.tool(tools, Icons.ZOOM_OUT, "", "Zoom out", () -> zoomTo(zoom - 1));
            allowDragging();
        }
        look.tool(tools, Icons.COPY, "Copy", "Copy the picture", this::copy);
        look.tool(
                tools,
                Icons.EXPORT,
                "Image",
                "Save the picture as PNG or SVG",
                () -> exports.picture(picture, wanted.width(), wanted.height()));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> zoomTo(zoom));
        canvas.addListener(SWT.Dispose, event -> {
            painter.cancel();
            replace(null);
        });
    }

    @Override
    public Control body() {
        return canvas;
    }

    @Override
    public int heightFor(int width, int room, boolean alone) {
        return Pictures.heightIn(picture, width, Math.max(LEAST_HEIGHT, room));
    }

    @Override
    public void copy() {
        try {
            Sheet sheet = new Sheet(wanted.width(), wanted.height(), Exports.DENSITY);
            Exports.toClipboard(pixels(sheet, Theme.LIGHT), ImageTransfer.getInstance());
        } catch (IOException e) {
            Workbench.complain("Cannot Copy the Picture", e.getMessage());
        }
    }

    private void zoomTo(int level) {
        Point size = canvas.getSize();
        int earlier = zoom;
        zoom = Math.max(1, Math.min(MOST_ZOOM, level));
        int density = (canvas.getMonitor().getZoom() + 99) / 100;
        wanted = new Sheet(size.x * zoom, size.y * zoom, density);
        moveTo(
                (offset.x + size.x / 2) * zoom / earlier - size.x / 2,
                (offset.y + size.y / 2) * zoom / earlier - size.y / 2);
        canvas.setCursor(zoom > 1 ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL) : null);
        painter.schedule(SETTLE_MILLISECONDS);
    }

    private void allowDragging() {
        Point grip = new Point(0, 0);
        canvas.addListener(SWT.MouseDown, event -> {
            grip.x = offset.x + event.x;
            grip.y = offset.y + event.y;
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                moveTo(grip.x - event.x, grip.y - event.y);
            }
        });
    }

    private void moveTo(int x, int y) {
        Point size = canvas.getSize();
        offset.x = Math.max(0, Math.min(x, wanted.width() - size.x));
        offset.y = Math.max(0, Math.min(y, wanted.height() - size.y));
        canvas.redraw();
    }

    private void render() {
        try {
            ImageData pixels = pixels(wanted, look.theme);
            onCanvas(() -> replace(new Image(canvas.getDisplay(), pixels)));
        } catch (IOException e) {
            onCanvas(() -> failure = String.valueOf(e.getMessage()));
        }
    }

    private void onCanvas(Runnable change) {
        Workbench.later(() -> {
            if (!canvas.isDisposed()) {
                change.run();
                canvas.redraw();
            }
        });
    }

    private ImageData pixels(Sheet sheet, Theme theme) throws IOException {
        BufferedImage drawn = Pictures.image(picture, sheet.width(), sheet.height(), sheet.density(), theme);
        int width = drawn.getWidth();
        ImageData pixels = new ImageData(width, drawn.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        for (int y = 0; y < drawn.getHeight(); y++) {
            drawn.getRGB(0, y, width, 1, row, 0, width);
            pixels.setPixels(0, y, width, row, 0);
        }
        return pixels;
    }

    private void replace(@Nullable Image next) {
        Image old = image;
        image = next;
        if (old != null) {
            old.dispose();
        }
    }

    /** Until the new drawing arrives, the old one is stretched. */
    private void paint(GC gc) {
        Image shown = image;
        if (shown == null) {
            gc.drawText(failure, 0, 0, true);
        } else {
            Rectangle all = shown.getBounds();
            gc.drawImage(shown, 0, 0, all.width, all.height, -offset.x, -offset.y, wanted.width(), wanted.height());
        }
    }
}
