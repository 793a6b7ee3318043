package lateral.ui.internal.worksheet;

import java.util.function.Consumer;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.sheet.SheetCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;

/** A field over the selected cell. Enter and leaving it keep what was typed, and Esc drops that. */
final class CellInput {

    final Text field;

    private final SheetCanvas canvas;
    private final Consumer<String> onKeep;
    private boolean closed;

    CellInput(SheetCanvas canvas, Look look, String text, Consumer<String> onKeep, Runnable onDrop) {
        this.canvas = canvas;
        this.onKeep = onKeep;
        Rectangle cell = canvas.revealSelected();
        field = look.dress(new Text(canvas.control, SWT.SINGLE));
        field.setBounds(cell.x + 2, cell.y + 2, cell.width - 4, cell.height - 4);
        field.setText(text);
        field.setFocus();
        field.setSelection(text.length());
        field.addListener(SWT.FocusOut, event -> Workbench.later(field, this::keep));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && close()) {
                onDrop.run();
            }
        });
        field.addListener(SWT.DefaultSelection, event -> keep());
    }

    void keep() {
        if (!field.isDisposed()) {
            String typed = field.getText();
            if (close()) {
                onKeep.accept(typed);
            }
        }
    }

    /** The field goes once its own event is over. */
    private boolean close() {
        boolean wasOpen = !closed;
        closed = true;
        if (field.isFocusControl()) {
            canvas.control.setFocus();
        }
        field.setVisible(false);
        Workbench.later(field, field::dispose);
        return wasOpen;
    }
}
