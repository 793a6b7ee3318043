package lateral.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;

/**
 * The inks and the font of a picture. Blue and orange carry the main contrast, since colour-blind readers can tell them
 * apart.
 *
 * @param hues blue, orange, teal, violet, and four more for lines that need telling apart
 */
public record Style(Color background, Color ink, Font font, List<Color> hues) {
    private static final int[] ON_LIGHT = {
        0x2f6fde, 0xe8792b, 0x1fa596, 0x8a63d2, 0xd6457f, 0xc9a000, 0x5a9e32, 0x7a8699
    };
    private static final int[] ON_DARK = {0x6aa1ff, 0xf5a05a, 0x3cc7b6, 0xb195ee, 0xf07bab, 0xe3c445, 0x8bc962, 0xa3adbd
    };

    static Style of(Theme theme, Font font) {
        return new Style(
                new Color(theme.background()),
                new Color(theme.isDark() ? 0xe6e8ec : 0x1c2430),
                font,
                Arrays.stream(theme.isDark() ? ON_DARK : ON_LIGHT)
                        .mapToObj(Color::new)
                        .toList());
    }

    Color accent() {
        return hues.get(0);
    }

    Color shortage() {
        return hues.get(1);
    }

    Color surplus() {
        return hues.get(2);
    }

    Color supply() {
        return hues.get(3);
    }

    Color muted() {
        return tint(ink, 0.68);
    }

    Color rule() {
        return tint(ink, 0.28);
    }

    Color grid() {
        return tint(ink, 0.09);
    }

    Font bold() {
        return font.deriveFont(Font.BOLD);
    }

    Font small() {
        return font.deriveFont(10f);
    }

    /** A colour thinned with the background: all background at 0, and all colour at 1. */
    Color tint(Color color, double strength) {
        float[] ground = background.getRGBColorComponents(null);
        float[] mixed = color.getRGBColorComponents(null);
        for (int k = 0; k < mixed.length; k++) {
            mixed[k] = (float) Math.max(0, Math.min(1, ground[k] + strength * (mixed[k] - ground[k])));
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }

    static Color translucent(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
    }

    static Stroke line(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    static Stroke dashes(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
    }

    static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
}
