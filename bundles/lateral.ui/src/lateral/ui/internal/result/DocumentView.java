package lateral.ui.internal.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.ShownPage;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;

/** A document's heading with its tools, a banner for warnings, and a tab for each page. */
final class DocumentView {
    private static final int LEAST_TITLE_WIDTH = 200;

    /** A lower editor needs all its room for the page, and has the lines below the title in a tool tip. */
    private static final int LEAST_HEIGHT_FOR_DETAILS = 520;

    private final Look look;
    private final Exports exports;
    private final Document document;
    private final Optional<Consumer<String>> productOpener;
    private final Composite frame;
    private final Composite tools;
    private final Label banner;
    private final CTabFolder tabs;
    private final Map<String, Function<Composite, ShownPage>> ownPages = new HashMap<>();

    /** @param productOpener is told the product whose row is double-clicked */
    DocumentView(
            Composite parent, Look look, Document document, Exports exports, Optional<Consumer<String>> productOpener) {
        this.look = look;
        this.document = document;
        this.exports = exports;
        this.productOpener = productOpener;
        frame = look.row(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);

        Composite top = look.row(frame, 1);

        Composite heading = look.row(top, 2);
        Composite titles = look.row(heading, 1);
        Label title = look.text(titles, document.title(), look.title, look.ink);
        List<Label> details = new ArrayList<>(List.of(look.text(titles, document.subtitle(), look.plain, look.muted)));
        tools = look.toolBar(heading);
        Look.wrapWhenNarrow(frame, heading, tools, LEAST_TITLE_WIDTH + 2 * Look.MARGIN);
        document.dataRead().ifPresent(line -> details.add(look.text(top, line, look.plain, look.muted)));
        title.setToolTipText(details.stream().map(Label::getText).collect(Collectors.joining("\n")));

        banner = look.note(top, new Note(Note.Tone.WARNING, ""));
        setBanner("");
        frame.addListener(SWT.Resize, event -> {
            boolean roomy = frame.getSize().y >= LEAST_HEIGHT_FOR_DETAILS;
            details.forEach(line -> Look.setShown(line, roomy));
            GridLayoutFactory.fillDefaults()
                    .extendedMargins(Look.MARGIN, Look.MARGIN, roomy ? 12 : 2, roomy ? 8 : 0)
                    .spacing(0, roomy ? 8 : 0)
                    .applyTo(top);
            ((GridLayout) banner.getParent().getLayout()).marginHeight = roomy ? 10 : 2;
        });
        tabs = look.tabs(frame);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        document.pages().forEach(page -> new CTabItem(tabs, SWT.NONE).setText(Workbench.literal(page.title())));
        tabs.addListener(SWT.Selection, event -> page());
    }

    Control control() {
        return frame;
    }

    Document document() {
        return document;
    }

    ToolItem addTool(Icons icon, String text, String tip, Runnable action) {
        return look.tool(tools, icon, text, tip, action);
    }

    /** Turns to the page with this title, or else to the summary. */
    void turnTo(String title) {
        tabs.setSelection(Math.max(
                0, document.pages().stream().map(Document.Page::title).toList().indexOf(title)));
        tabs.notifyListeners(SWT.Selection, null);
    }

    /** Calls back after each turn to another page. */
    void onTurn(Runnable listener) {
        tabs.addListener(SWT.Selection, event -> listener.run());
    }

    String pageTitle() {
        return document.pages().get(tabs.getSelectionIndex()).title();
    }

    /** An empty text hides the banner. */
    void setBanner(String text) {
        banner.setText(Workbench.literal(text));
        Look.setShown(banner.getParent(), !text.isEmpty());
    }

    void setFocus() {
        if (!page().setFocus()) {
            tabs.forceFocus();
        }
    }

    /** Has a page built in another way than from its blocks. Call it before turning there. */
    void showAs(String title, Function<Composite, ShownPage> builder) {
        ownPages.put(title, builder);
    }

    /** The page on show, which is built when it is first turned to. */
    ShownPage page() {
        CTabItem tab = tabs.getSelection();
        if (tab.getData() instanceof ShownPage built) {
            return built;
        }
        ShownPage page = ownPages.getOrDefault(
                        pageTitle(),
                        parent -> new PageView(
                                parent, document.pages().get(tabs.getSelectionIndex()), look, exports, productOpener))
                .apply(tabs);
        tab.setData(page);
        tab.setControl(page.control());
        return page;
    }
}
