package lateral.ui.internal.form;

import java.util.Optional;
import lateral.tables.InspectedSheet;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Look;
import lateral.ui.internal.sheet.SheetView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The place where a form shows a table as it is read. It keeps its position from one reading to the next. */
public final class SheetFrame {
    private static final int WIDTH = 900;

    private final Composite frame;
    private final String invitation;
    private Optional<SheetView> view = Optional.empty();

    /** @param invitation what it says while there is no table */
    public SheetFrame(Composite parent, int height, String invitation) {
        this.invitation = invitation;
        frame = new Composite(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(frame);
    }

    /** Selects the first bad cell. */
    public void show(Optional<InspectedSheet> sheet) {
        Optional<SheetView> earlier = view;
        if (frame.getChildren().length > 0 && sheet.equals(earlier.map(SheetView::sheet))) {
            return;
        }
        Look.refill(frame, (content, look) -> {
            view = sheet.map(shown -> new SheetView(content, look, shown));
            if (view.isEmpty()) {
                GridDataFactory.swtDefaults()
                        .align(SWT.CENTER, SWT.CENTER)
                        .grab(true, true)
                        .applyTo(look.text(content, invitation, look.plain, look.muted));
            }
        });
        view.ifPresent(shown -> {
            earlier.ifPresent(shown::resume);
            shown.sheet().marks().stream()
                    .filter(mark -> mark.severity() == Severity.ERROR)
                    .findFirst()
                    .ifPresent(mark -> shown.select(mark.row(), mark.column()));
        });
    }
}
