package lateral.ui.editor.internal.live;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lateral.core.Warehouse;
import lateral.report.document.Picture;
import lateral.report.page.DemandPictures;
import lateral.run.task.DemandOutlook;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.PictureCanvas;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The lower part of the live view: one warehouse's demand, with a tab for each picture of it. */
final class DemandPane {
    private static final int CHART_HEIGHT = 185;
    private static final int TAB_PADDING = 12;

    private record DrawnDemand(DemandOutlook outlook, int warehouse) {}

    private final Composite section;
    private final Label title;
    private final CTabFolder tabs;
    private final Label caption;
    private final PictureCanvas canvas;
    private Optional<DrawnDemand> drawn = Optional.empty();
    private List<Picture> pictures = List.of();
    /** The tab that the user turned to, which is kept for other warehouses. */
    private String preferred = "";

    DemandPane(Composite parent, Look look, Runnable chooseWarehouse) {
        section = look.row(parent, 1);
        Composite heading = look.row(section, 2);
        title = look.text(heading, "", look.bold, look.ink);
        Composite tools = look.toolBar(heading);
        Look.wrapWhenNarrow(section, heading, tools, NetworkPane.LEAST_TITLE_WIDTH);
        look.tool(tools, Icons.MODEL, "Warehouse", "Find a warehouse by its name", chooseWarehouse);
        tabs = look.tabs(section);
        // The folder would learn its height only when it first paints a tab, which is after the layout.
        tabs.setTabHeight(title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + TAB_PADDING);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(-Look.MARGIN, 0)
                .hint(SWT.DEFAULT, 0)
                .applyTo(tabs);
        tabs.addListener(SWT.Selection, event -> {
            preferred = tabs.getSelection().getText();
            draw();
        });
        caption = look.text(section, "", look.plain, look.muted);
        canvas = new PictureCanvas(section, look);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, CHART_HEIGHT)
                .applyTo(canvas.control());
        Look.setShown(section, false);
    }

    /** Nothing changes if the outlook lacks the warehouse, as one from before an edit may. */
    void show(DemandOutlook outlook, String warehouse) {
        int number = outlook.network().warehouses().stream()
                .map(Warehouse::name)
                .toList()
                .indexOf(warehouse);
        Optional<DrawnDemand> next = Optional.of(new DrawnDemand(outlook, number));
        if (number < 0 || next.equals(drawn)) {
            return;
        }
        drawn = next;
        title.setText(Workbench.literal("Demand at " + warehouse));
        pictures = DemandPictures.of(outlook, number);
        List<String> titles = pictures.stream().map(Picture::title).toList();
        if (!titles.equals(Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList())) {
            // The selected tab goes last, or the folder would turn to another as if the user had.
            Arrays.stream(tabs.getItems())
                    .sorted(Comparator.comparing(tab -> tab == tabs.getSelection()))
                    .toList()
                    .forEach(CTabItem::dispose);
            titles.forEach(text -> new CTabItem(tabs, SWT.NONE).setText(text));
        }
        tabs.setSelection(Math.max(0, titles.indexOf(preferred)));
        Look.setShown(tabs, titles.size() > 1);
        Look.setShown(section, true);
        draw();
    }

    private void draw() {
        Picture picture = pictures.get(tabs.getSelectionIndex());
        caption.setText(Workbench.literal(picture.caption()));
        caption.requestLayout();
        canvas.show(picture);
    }
}
