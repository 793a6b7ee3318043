package lateral.ui.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.page.ProductReport;
import lateral.report.worksheet.Worksheet;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.RunJob;
import lateral.ui.internal.worksheet.WorksheetPage;
import lateral.ui.internal.worksheet.WorksheetSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolItem;

/**
 * A result with its tools. One product of a catalogue can be opened in front of it, while the list behind keeps its
 * filter and its order.
 */
final class ResultViews {
    /** Leaves room for the rest of a name within the 255 bytes that file systems allow. */
    private static final int LONGEST_PRODUCT_IN_A_FILE_NAME = 40;

    /** What the reader is looking at, so that a new run can be shown at the same place. */
    record Bookmark(String page, Optional<String> product, String productPage) {
        /** A result opens on its worksheet, else on its list of products, else on its summary. */
        static Bookmark start(boolean worksheet) {
            return new Bookmark(worksheet ? WorksheetPage.TITLE : ProductReport.PAGE, Optional.empty(), "");
        }
    }

    /** What an editor has beside its result. */
    record Surroundings(Optional<Worksheet> worksheet, WorksheetSession session, Exports.Chooser chooser) {}

    private record OpenProduct(String name, DocumentView view) {}

    private final Composite parent;
    private final Look look;
    private final Snapshot snapshot;
    private final Path file;
    private final Consumer<DocumentView> onFront;
    private final DocumentView whole;
    private Optional<OpenProduct> product = Optional.empty();
    private String productPage;
    private String banner = "";

    /** @param onFront is told of each view that comes to the front */
    ResultViews(
            Composite parent,
            Look look,
            Snapshot snapshot,
            Path file,
            Surroundings around,
            Bookmark place,
            Consumer<DocumentView> onFront) {
        this.parent = parent;
        this.look = look;
        this.snapshot = snapshot;
        this.file = file;
        this.onFront = onFront;
        productPage = place.productPage();
        Result result = snapshot.result();
        Exports exports = new Exports(file, around.chooser);
        whole = new DocumentView(
                parent,
                look,
                around.worksheet.isPresent() ? withWorksheet(snapshot.document()) : snapshot.document(),
                exports,
                result.answer(CatalogueAnswer.class).map(all -> this::open));
        whole.addTool(
                Icons.RUN,
                "Run Again",
                "Ask the same question of the model as it is now",
                () -> run(result.request(), file));
        ToolItem compare = whole.addTool(Icons.COMPARE, "Compare", "Set this result against another", () -> {});
        compare.addListener(SWT.Selection, event -> CompareMenu.open(compare, file, snapshot));
        whole.addTool(
                Icons.MODEL,
                "Model",
                "Open the model",
                () -> Editors.open(result.request().model()));
        addExports(whole, exports, result);
        WorksheetPage.Outlets outlets = new WorksheetPage.Outlets(exports::orders, Exports::toClipboard);
        around.worksheet.ifPresent(sheet -> whole.showAs(
                WorksheetPage.TITLE,
                tabs -> new WorksheetPage(
                        tabs, look, sheet, snapshot.document().pages().get(0), around.session, outlets)));
        whole.turnTo(place.page());
        onFront.accept(whole);
        place.product().ifPresent(this::open);
    }

    private static Document withWorksheet(Document document) {
        List<Document.Page> pages = new ArrayList<>(document.pages());
        pages.add(1, Document.Page.of(WorksheetPage.TITLE));
        return new Document(document.title(), document.subtitle(), document.dataRead(), pages);
    }

    Bookmark bookmark() {
        return new Bookmark(
                whole.pageTitle(),
                product.map(OpenProduct::name),
                product.map(open -> open.view().pageTitle()).orElse(productPage));
    }

    /** An empty text hides the banner. */
    void setBanner(String text) {
        banner = text;
        whole.setBanner(text);
        product.ifPresent(open -> open.view().setBanner(text));
    }

    private void open(String name) {
        ProductReport.of(snapshot.result(), name).ifPresent(result -> {
            Path own = fileFor(name);
            Exports exports = new Exports(own, Exports::askUser);
            DocumentView view =
                    new DocumentView(parent, look, ProductReport.document(result), exports, Optional.empty());
            view.addTool(
                    Icons.BACK,
                    "All Products",
                    "Go back to the list",
                    () -> Workbench.later(view.control(), this::closeProduct));
            view.addTool(
                    Icons.RUN,
                    "Run Alone",
                    "Run this product by itself, for the pages that a catalogue does not keep, such as its forecast",
                    () -> run(snapshot.result().request().with(CommonOptions.PRODUCT, name), own));
            addExports(view, exports, result);
            view.setBanner(banner);
            view.turnTo(productPage);
            product = Optional.of(new OpenProduct(name, view));
            bringToFront(view);
        });
    }

    private void closeProduct() {
        productPage = bookmark().productPage();
        Optional<OpenProduct> closed = product;
        product = Optional.empty();
        bringToFront(whole);
        closed.ifPresent(open -> open.view().control().dispose());
    }

    private void bringToFront(DocumentView view) {
        boolean hadFocus = holdsFocus();
        Look.setShown(whole.control(), view == whole);
        onFront.accept(view);
        if (hadFocus) {
            view.setFocus();
        }
    }

    private boolean holdsFocus() {
        Control at = parent.getDisplay().getFocusControl();
        while (at != null && at != parent) {
            at = at.getParent();
        }
        return at != null;
    }

    private Path fileFor(String productName) {
        String words = Exports.words(productName);
        return file.resolveSibling(Exports.stem(file) + "-"
                + words.substring(
                        0,
                        words.offsetByCodePoints(
                                0, Math.min(words.codePointCount(0, words.length()), LONGEST_PRODUCT_IN_A_FILE_NAME)))
                + "." + ResultFile.EXTENSION);
    }

    private static void addExports(DocumentView view, Exports exports, Result result) {
        view.addTool(Icons.EXPORT, "Report", "Save all pages as one HTML file", () -> exports.report(result));
        view.addTool(Icons.EXPORT, "Excel", "Save all tables as one workbook", () -> exports.workbook(result));
    }

    private static void run(Request request, Path resultFile) {
        RunJob.start(request, resultFile, problem -> Workbench.complain("Cannot Run Again", problem));
    }
}
