package lateral.report.picture;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.report.internal.Wording;

/** Chooses the typeface, and finds out once whether this machine can draw text at all. */
final class Fonts {
    /** These have the same widths, so text that was measured here fits in a browser elsewhere. */
    static final List<String> FAMILIES = List.of("Arial", "Liberation Sans", "Helvetica", "Arimo");

    private static final int SIZE = 12;
    private static final Optional<String> OBSTACLE = probe();

    private Fonts() {}

    static Optional<String> obstacle() {
        return OBSTACLE;
    }

    /** Java's logical font is the last resort, as it borrows letters from other scripts. */
    static Font suiting(Drawing drawing) {
        String names = Wording.printable(String.join("", drawing.names()));
        return FAMILIES.stream()
                .map(family -> new Font(family, Font.PLAIN, SIZE))
                .filter(font -> FAMILIES.contains(font.getFamily(Locale.ROOT)) && font.canDisplayUpTo(names) < 0)
                .findFirst()
                .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, SIZE));
    }

    private static Optional<String> probe() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, SIZE).getStringBounds("0", new FontRenderContext(null, true, true));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these it is depends on the Java version, and on whether fonts or their libraries are missing.
            return Optional.of(
                    "Pictures cannot be drawn, because Java finds no fonts on this machine. Install some; on Debian or Ubuntu, the packages fontconfig, libharfbuzz0b and fonts-liberation.");
        }
    }
}
