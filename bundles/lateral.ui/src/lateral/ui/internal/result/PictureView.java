package lateral.ui.internal.result;

import java.io.IOException;
import lateral.report.document.Picture;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.PictureCanvas;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A picture on a page, with its title, its caption and its tools. */
final class PictureView implements Exhibit {
    private static final int LEAST_HEIGHT = 300;

    private final Picture picture;
    private final PictureCanvas canvas;

    PictureView(Composite parent, Picture picture, Look look, Exports exports) {
        this.picture = picture;
        Composite section = look.row(parent, 1);
        Composite heading = look.row(section, 2);
        Control title = look.text(heading, picture.title(), look.bold, look.ink);
        Composite tools = look.toolBar(heading);
        Look.wrapWhenNarrow(section, heading, tools, title.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        look.text(section, picture.caption(), look.plain, look.muted);
        canvas = new PictureCanvas(section, look);
        if (picture.drawing().get().isZoomable()) {
            canvas.allowZooming(tools);
        }
        look.tool(tools, Icons.COPY, "Copy", "Copy the picture", this::copy);
        look.tool(
                tools,
                Icons.EXPORT,
                "Image",
                "Save the picture as PNG or SVG",
                () -> exports.picture(picture, canvas.size().x, canvas.size().y));
        canvas.show(picture);
    }

    @Override
    public Control body() {
        return canvas.control();
    }

    @Override
    public int heightFor(int width, int room, boolean alone) {
        return Pictures.heightIn(picture, width, Math.max(LEAST_HEIGHT, room));
    }

    @Override
    public void copy() {
        try {
            Point size = canvas.size();
            Exports.toClipboard(
                    PictureCanvas.pixels(picture, size.x, size.y, Exports.DENSITY, Theme.LIGHT),
                    ImageTransfer.getInstance());
        } catch (IOException e) {
            Workbench.complain("Cannot Copy the Picture", e.getMessage());
        }
    }
}
