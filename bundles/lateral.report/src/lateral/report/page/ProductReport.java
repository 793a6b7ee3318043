package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.run.ComingForecast;
import lateral.run.ModelSummary;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;
import lateral.run.transfer.TransferTask;

/** The way from the report on a catalogue to that on one of its products. */
public final class ProductReport {
    /** The title of the page that lists the products. */
    public static final String PAGE = "Products";

    /** A table whose first column has this heading is about products. */
    static final String COLUMN = "Product";

    private ProductReport() {}

    /** Whether each row starts with the name of a product. */
    public static boolean listsProducts(Table table) {
        return table.columns().get(0).title().equals(COLUMN);
    }

    /**
     * A product's part of a catalogue's result, as if it had been run alone. It lacks what only illustrates a plan, such
     * as the recent demand, since a catalogue does not keep that.
     */
    public static Optional<Result> of(Result catalogue, String product) {
        return catalogue.answer(CatalogueAnswer.class).stream()
                .flatMap(all -> all.products().stream())
                .filter(each -> each.name().equals(product))
                .findFirst()
                .map(found -> alone(catalogue, found));
    }

    /** The report on what {@link #of} gave, under the product's name. */
    public static Document document(Result part) {
        Document pages = ResultReport.of(part).whole();
        String shared = "This is its part of one plan for all products. Where they share a route's charge or limit, "
                + "what is proven holds for that whole plan, and the product alone may be moved otherwise.";
        return new Document(
                part.request().options().get(CommonOptions.PRODUCT),
                pages.subtitle(),
                part.request().task() instanceof TransferTask ? Optional.of(shared) : Optional.empty(),
                pages.pages());
    }

    /** The document for a window that opens on the list of products: the totals and the promise stand above that. */
    public static Document withTotalsAboveList(Document catalogue) {
        List<Block> summary = catalogue.pages().get(0).blocks();
        if (summary.size() < 2
                || !(summary.get(0) instanceof Headlines totals)
                || !(summary.get(1) instanceof Note promise)) {
            return catalogue;
        }
        String figures = totals.figures().stream()
                .map(figure -> figure.label() + " " + figure.value().text())
                .collect(Collectors.joining("  ·  "));
        List<Page> pages = new ArrayList<>();
        for (Page page : catalogue.pages()) {
            List<Block> blocks = new ArrayList<>(page.blocks());
            if (page.title().equals(PAGE)) {
                blocks.add(0, new Note(promise.tone(), figures + "\n" + promise.text()));
            }
            pages.add(new Page(page.title(), blocks));
        }
        return new Document(catalogue.title(), catalogue.subtitle(), catalogue.dataRead(), pages);
    }

    /** Of a catalogue's result, only the product that the other result is about. Any other result stays as it is. */
    static Result narrowedTo(Result other, Result result) {
        return other.request()
                .options()
                .find(CommonOptions.PRODUCT)
                .flatMap(product -> of(result, product))
                .orElse(result);
    }

    static Result alone(Result catalogue, ProductResult product) {
        ModelSummary all = catalogue.model();
        Request request = catalogue.request().with(CommonOptions.PRODUCT, product.name());
        return new Result(
                product.forecastPeriod()
                        .map(period -> request.with(ComingForecast.PERIOD, period))
                        .orElse(request),
                product.status(),
                new ModelSummary(
                        all.title(), product.horizon(), Optional.empty(), all.inputs(), product.forecast(), List.of()),
                product.diagnostics(),
                product.answer());
    }
}
