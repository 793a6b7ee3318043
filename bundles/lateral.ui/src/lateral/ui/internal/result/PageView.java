package lateral.ui.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.ui.internal.Look;
import lateral.ui.internal.ShownPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One page of a document, with its blocks from top to bottom. It scrolls if they do not fit. */
final class PageView implements ShownPage {
    /** In place of the number of a section. */
    static final int TOP = -1;

    private static final int SPACING = 12;
    private static final int TRIAL_HEIGHT = 80;
    private static final int LEAST_CARD_WIDTH = 170;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<Composite> cardRows = new ArrayList<>();

    PageView(
            Composite parent,
            Document.Page page,
            Look look,
            Exports exports,
            Optional<Consumer<String>> productOpener) {
        scroller = look.dress(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setBackground(look.background);
        content = look.dress(new Composite(scroller, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .margins(Look.MARGIN, SPACING)
                .spacing(0, SPACING)
                .applyTo(content);
        for (Block block : page.blocks()) {
            if (block instanceof Headlines headlines) {
                cardRows.add(cards(headlines, look));
            } else if (block instanceof Note note) {
                look.note(content, note);
            } else if (block instanceof Table table) {
                exhibits.add(new TableView(content, table, look, exports, productOpener));
            } else if (block instanceof Picture picture) {
                exhibits.add(new PictureView(content, picture, look, exports));
            }
        }
        exhibits.forEach(exhibit -> setHeight(exhibit, TRIAL_HEIGHT));
        scroller.setContent(content);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> arrange());
    }

    @Override
    public Control control() {
        return scroller;
    }

    @Override
    public void reveal(int section) {
        scroller.setOrigin(
                0, section == TOP ? 0 : exhibits.get(section).body().getParent().getLocation().y - SPACING);
    }

    /** Copies the table or picture that has the focus, or else the first one. */
    @Override
    public void copy() {
        exhibits.stream()
                .filter(exhibit -> exhibit.body().isFocusControl())
                .findFirst()
                .or(() -> exhibits.stream().findFirst())
                .ifPresent(Exhibit::copy);
    }

    /** In the table that has the focus, or else in the first. */
    @Override
    public void find() {
        tables().max(Comparator.comparing(table -> table.body().isFocusControl()))
                .ifPresent(table -> {
                    table.find();
                    scroller.showControl(table.body().getParent());
                });
    }

    /** Only a page that is one table has the keys go there, since others would scroll to it. */
    @Override
    public boolean setFocus() {
        return exhibits.size() == 1 && tables().anyMatch(table -> table.body().setFocus());
    }

    private Stream<TableView> tables() {
        return exhibits.stream().filter(TableView.class::isInstance).map(TableView.class::cast);
    }

    private Composite cards(Headlines headlines, Look look) {
        Composite row = look.row(content, 1);
        for (Headlines.Figure figure : headlines.figures()) {
            Composite card = look.box(row, 1, look.card);
            boolean first = row.getChildren().length == 1;
            look.text(card, figure.label(), look.plain, look.muted);
            look.text(card, figure.value().text(), look.figure, first ? look.accent : look.ink);
            look.text(card, figure.remark(), look.plain, look.muted);
        }
        return row;
    }

    private void arrange() {
        Rectangle area = scroller.getClientArea();
        int width = area.width - 2 * Look.MARGIN;
        if (width <= 0) {
            return;
        }
        for (Composite row : cardRows) {
            // Lines of even length: four cards stand two and two, not three and one.
            double count = row.getChildren().length;
            int columns = (int) Math.ceil(count / Math.ceil(count / Math.max(1, width / LEAST_CARD_WIDTH)));
            GridLayoutFactory.fillDefaults()
                    .numColumns(columns)
                    .equalWidth(true)
                    .spacing(SPACING, SPACING)
                    .applyTo(row);
        }
        exhibits.forEach(exhibit -> setHeight(exhibit, TRIAL_HEIGHT));
        int room = area.height + TRIAL_HEIGHT - content.computeSize(area.width, SWT.DEFAULT, true).y;
        exhibits.forEach(exhibit -> setHeight(exhibit, exhibit.heightFor(width, room, exhibits.size() == 1)));
        scroller.setMinHeight(content.computeSize(area.width, SWT.DEFAULT, true).y);
        scroller.getVerticalBar().setPageIncrement(area.height);
        content.layout(true, true);
    }

    private static void setHeight(Exhibit exhibit, int height) {
        GridDataFactory.fillDefaults().grab(true, false).hint(1, height).applyTo(exhibit.body());
    }
}
