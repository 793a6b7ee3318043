package lateral.report.picture;

/**
 * The ground that a picture is drawn on. Inks are light or dark to suit it.
 *
 * @param background as 0xRRGGBB
 */
public record Theme(int background) {
    public static final Theme LIGHT = new Theme(0xffffff);
    public static final Theme DARK = new Theme(0x1e1f22);

    public boolean isDark() {
        return 0.3 * (background >> 16 & 0xff) + 0.6 * (background >> 8 & 0xff) + 0.1 * (background & 0xff) < 128;
    }
}
