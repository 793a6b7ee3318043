package lateral.ui.internal.result;

import java.nio.file.Path;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.run.Request;
import lateral.run.Result;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.RunJob;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A result's heading, the banner that says when it is out of date, and a tab for each page. */
final class ResultView {
    private static final int LEAST_TITLE_WIDTH = 200;

    private final Look look;
    private final Exports exports;
    private final Document document;
    private final Label banner;
    private final CTabFolder tabs;

    ResultView(Composite parent, Look look, Result result, Document document, Path file) {
        this.look = look;
        this.document = document;
        exports = new Exports(file, Exports::askUser);

        Composite top = look.row(parent, 1);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(Look.MARGIN, Look.MARGIN, 12, 8)
                .spacing(0, 8)
                .applyTo(top);
        Composite heading = look.row(top, 2);
        Composite titles = look.row(heading, 1);
        look.text(titles, document.title(), look.title, look.ink);
        look.text(titles, document.subtitle(), look.plain, look.muted);
        Composite tools = look.toolBar(heading);
        Request request = result.request();
        look.tool(
                tools,
                Icons.RUN,
                "Run Again",
                "Ask the same question of the model as it is now",
                () -> RunJob.start(request, file, problem -> Workbench.complain("Cannot Run Again", problem)));
        look.tool(tools, Icons.MODEL, "Model", "Open the model", () -> Editors.open(request.model()));
        look.tool(tools, Icons.EXPORT, "Report", "Save all pages as one HTML file", () -> exports.report(result));
        look.tool(tools, Icons.EXPORT, "Excel", "Save all tables as one workbook", () -> exports.workbook(result));
        top.addListener(SWT.Resize, event -> arrange(heading, tools, top.getSize().x));
        document.dataRead().ifPresent(line -> look.text(top, line, look.plain, look.muted));
        banner = look.note(top, new Note(Note.Tone.WARNING, ""));
        setBanner("");

        tabs = look.tabs(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        document.pages().forEach(page -> new CTabItem(tabs, SWT.NONE).setText(Workbench.literal(page.title())));
        tabs.addListener(SWT.Selection, event -> page());
    }

    /** In a narrow editor the tools go below the title, which would otherwise wrap letter by letter. */
    private static void arrange(Composite heading, Composite tools, int width) {
        int room = width - 2 * Look.MARGIN - tools.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        int columns = room >= LEAST_TITLE_WIDTH ? 2 : 1;
        if (heading.getLayout() instanceof GridLayout layout && layout.numColumns != columns) {
            layout.numColumns = columns;
            tools.requestLayout();
        }
    }

    /** Turns to the page with this title, or else to the summary. */
    void turnTo(String title) {
        tabs.setSelection(Math.max(
                0, document.pages().stream().map(Document.Page::title).toList().indexOf(title)));
        page();
    }

    String pageTitle() {
        return document.pages().get(tabs.getSelectionIndex()).title();
    }

    /** An empty text hides the banner. */
    void setBanner(String text) {
        Composite box = banner.getParent();
        banner.setText(Workbench.literal(text));
        box.setVisible(!text.isEmpty());
        ((GridData) box.getLayoutData()).exclude = text.isEmpty();
        box.requestLayout();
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
        PageView page = new PageView(tabs, document.pages().get(tabs.getSelectionIndex()), look, exports);
        tab.setData(page);
        tab.setControl(page.control());
        return page;
    }
}
