package lateral.report.picture;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lateral.report.document.Picture;

/**
 * Draws pictures at any size, on any thread. Sizes are in points; the same code draws pixels and SVG. The message of
 * every exception is a sentence for the user. Drawing needs no display, but {@code java.awt.headless} holds for the
 * whole JVM, so only the application may set it.
 */
public final class Pictures {
    private static final int LEAST_WIDTH = 360;
    private static final int LEAST_HEIGHT = 140;

    private Pictures() {}

    /** Why this machine cannot draw, if it cannot. */
    public static Optional<String> obstacle() {
        return Fonts.obstacle();
    }

    /** The height at which everything in the picture can be read. */
    public static int preferredHeight(Picture picture, int width) {
        return Math.max(LEAST_HEIGHT, picture.drawing().get().preferredHeight(Math.max(LEAST_WIDTH, width)));
    }

    /** Its height in a window that has this much room without scrolling. */
    public static int heightIn(Picture picture, int width, int room) {
        return Math.max(LEAST_HEIGHT, picture.drawing().get().heightIn(Math.max(LEAST_WIDTH, width), room));
    }

    /** @param scale pixels per point, such as 2 on a dense screen */
    public static BufferedImage image(Picture picture, int width, int height, double scale, Theme theme)
            throws IOException {
        requireFonts();
        BufferedImage image =
                new BufferedImage(pixels(width, scale), pixels(height, scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(scale, scale);
            draw(picture, graphics, width, height, theme);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    public static byte[] png(Picture picture, int width, int height, double scale, Theme theme) throws IOException {
        BufferedImage image = image(picture, width, height, scale, theme);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** An {@code svg} element that can stand in HTML or be a file of its own. Its text stays text. */
    public static String svg(Picture picture, int width, int height, Theme theme) throws IOException {
        requireFonts();
        return Svg.render(picture, width, height, graphics -> draw(picture, graphics, width, height, theme));
    }

    private static void draw(Picture picture, Graphics2D graphics, int width, int height, Theme theme) {
        Drawing drawing = picture.drawing().get();
        Style style = Style.of(theme, Fonts.suiting(drawing));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(style.background());
        graphics.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        // Below its least size a picture shrinks as a whole, since its margins would leave no room.
        double shrink = Math.min(1, Math.min(Math.max(1.0, width) / LEAST_WIDTH, Math.max(1.0, height) / LEAST_HEIGHT));
        graphics.scale(shrink, shrink);
        drawing.draw(new Canvas(graphics, style, Math.max(1, width) / shrink, Math.max(1, height) / shrink));
    }

    private static int pixels(int points, double scale) {
        return (int) Math.max(1, Math.round(points * scale));
    }

    private static void requireFonts() throws IOException {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
    }
}
