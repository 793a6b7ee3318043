package lateral.ui.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import lateral.report.document.Picture;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a picture, which it draws in the background whenever that or its size changes. It can be enlarged and dragged. */
public final class PictureCanvas {
    private static final int MOST_ZOOM = 4;
    private static final int SETTLE_MILLISECONDS = 60;

    private final Look look;
    private final Canvas canvas;
    private final Job painter = BundleJobs.createSystem("Drawing a picture", monitor -> render());
    private final Point offset = new Point(0, 0);
    private volatile Optional<Picture> picture = Optional.empty();
    private volatile Sheet wanted = new Sheet(1, 1, 1);
    private int zoom = 1;
    private @Nullable Image image;
    private String failure = "";

    /** A size in points, and the pixels for each. */
    private record Sheet(int width, int height, int density) {}

    public PictureCanvas(Composite parent, Look look) {
        this.look = look;
        canvas = look.dress(new Canvas(parent, SWT.DOUBLE_BUFFERED));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> zoomTo(zoom));
        canvas.addListener(SWT.Dispose, event -> {
            painter.cancel();
            replace(null);
        });
    }

    public static ImageData pixels(Picture picture, int width, int height, int density, Theme theme)
            throws IOException {
        BufferedImage drawn = Pictures.image(picture, width, height, density, theme);
        int across = drawn.getWidth();
        ImageData pixels = new ImageData(across, drawn.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[across];
        for (int y = 0; y < drawn.getHeight(); y++) {
            drawn.getRGB(0, y, across, 1, row, 0, across);
            pixels.setPixels(0, y, across, row, 0);
        }
        return pixels;
    }

    public Control control() {
        return canvas;
    }

    /** The picture before it stays until this one is drawn. */
    public void show(Picture next) {
        picture = Optional.of(next);
        painter.schedule(image == null ? SETTLE_MILLISECONDS : 0);
    }

    /** In points, and with the part that zooming has put out of sight. */
    public Point size() {
        return new Point(wanted.width(), wanted.height());
    }

    public boolean isZoomed() {
        return zoom > 1;
    }

    /** The pixel of the drawing that lies at a point of the control. */
    public Point pixelAt(int x, int y) {
        return new Point((offset.x + x) * wanted.density(), (offset.y + y) * wanted.density());
    }

    /** Adds the tools for that, and lets the picture be dragged. */
    public void allowZooming(Composite tools) {
        look.tool(tools, Icons.ZOOM_IN, "", "Zoom in, then drag to move", () -> zoomTo(zoom + 1));
        look.tool(tools, Icons.ZOOM_OUT, "", "Zoom out", () -> zoomTo(zoom - 1));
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

    private void moveTo(int x, int y) {
        Point size = canvas.getSize();
        offset.x = Math.max(0, Math.min(x, wanted.width() - size.x));
        offset.y = Math.max(0, Math.min(y, wanted.height() - size.y));
        canvas.redraw();
    }

    private void render() {
        Optional<Picture> shown = picture;
        Sheet sheet = wanted;
        try {
            if (shown.isPresent()) {
                ImageData pixels = pixels(shown.get(), sheet.width(), sheet.height(), sheet.density(), look.theme);
                onCanvas(() -> replace(new Image(canvas.getDisplay(), pixels)));
            }
        } catch (IOException e) {
            onCanvas(() -> failure = String.valueOf(e.getMessage()));
        }
    }

    private void onCanvas(Runnable change) {
        Workbench.later(canvas, () -> {
            change.run();
            canvas.redraw();
        });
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
