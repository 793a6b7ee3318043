package lateral.ui.internal.result;

import org.eclipse.swt.widgets.Control;

/** A table or a picture on a page: something that takes up room, and can be copied. */
interface Exhibit {
    /** The part whose height the page decides. */
    Control body();

    /**
     * The height that the body wants.
     *
     * @param room what the page can show of it without scrolling
     * @param alone whether it has the page to itself
     */
    int heightFor(int width, int room, boolean alone);

    void copy();
}
