package lateral.ui.internal.result;

import java.util.Optional;
import java.util.function.Consumer;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;

/** A document's heading with its tools, a banner for warnings, and a tab for each page. */
final class DocumentView {
    private static final int LEAST_TITLE_WIDTH = 280;

    private final Look look;
    private final Exports exports;
    private final Document document;
    private final Optional<Consumer<String>> productOpener;
    private final Composite frame;
    private final Composite tools;
    private final Label banner;
    private final CTabFolder tabs;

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
        GridLayoutFactory.fillDefaults()
                .extendedMargins(Look.MARGIN, Look.MARGIN, 12, 8)
                .spacing(0, 8)
                .applyTo(top);
        Composite heading = look.row(top, 2);
        Composite titles = look.row(heading, 1);
        look.text(titles, document.title(), look.title, look.ink);
        look.text(titles, document.subtitle(), look.plain, look.muted);
        tools = look.toolBar(heading);
        Look.wrapWhenNarrow(frame, heading, tools, LEAST_TITLE_WIDTH + 2 * Look.MARGIN);
        document.dataRead().ifPresent(line -> look.text(top, line, look.plain, look.muted));
        banner = look.note(top, new Note(Note.Tone.WARNING, ""));
        setBanner("");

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
        tabs.forceFocus();
    }

    /** The page on show, which is built when it is first turned to. */
    PageView page() {
        CTabItem tab = tabs.getSelection();
        if (tab.getData() instanceof PageView built) {
            return built;
        }
        PageView page =
                new PageView(tabs, document.pages().get(tabs.getSelectionIndex()), look, exports, productOpener);
        tab.setData(page);
        tab.setControl(page.control());
        return page;
    }
}
