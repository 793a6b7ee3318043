package lateral.ui.internal;

import org.eclipse.swt.widgets.Control;

/** What a tab of a result shows. */
public interface ShownPage {

    Control control();

    /** Scrolls to the table or picture with this number, counted from 0. */
    void reveal(int section);

    void copy();

    /** Puts the caret where the page is searched. */
    void find();

    /** False if the page has nothing that takes keys. */
    boolean setFocus();
}
