package lateral.report.picture;

import java.util.List;

/** One kind of picture, with the figures that it shows. */
public interface Drawing {
    void draw(Canvas canvas);

    /** The height at which everything in it can be read. */
    default int preferredHeight(int width) {
        return Math.max(280, Math.min(520, width * 2 / 5));
    }

    /** Its height in a window that has this much room without scrolling. By default it shrinks to fit. */
    default int heightIn(int width, int room) {
        return Math.min(preferredHeight(width), room);
    }

    /** Whether it shows more when it is drawn larger, so that a window should offer to zoom. */
    default boolean isZoomable() {
        return false;
    }

    /** The user's own words in it, which its typeface must be able to show. */
    default List<String> names() {
        return List.of();
    }
}
