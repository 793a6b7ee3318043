package lateral.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.run.RunDiagnostic;
import lateral.run.answer.OrderLine;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.review.Alert;
import lateral.run.task.OptimizeTask.BestLevels;

/** What needs a look, in one plan or in all of a catalogue's, with the most at stake first. */
public final class ExceptionList {
    static final String TABLE = "exceptions";

    private static final int LEADING = 10;

    /** @param value NaN if it cannot be told */
    public record Concern(String product, String warehouse, Alert.Kind kind, double value, String message) {}

    public final List<Concern> rows;
    private final boolean ofProducts;

    private ExceptionList(Stream<Concern> rows, boolean ofProducts) {
        // What cannot be valued comes first, so that it is not overlooked.
        this.rows = rows.sorted(Comparator.comparingDouble(Concern::value).reversed())
                .toList();
        this.ofProducts = ofProducts;
    }

    public static ExceptionList of(ReviewedPlan plan) {
        return new ExceptionList(rows(List.of(plan)), false);
    }

    /** With the products that could not be planned, and those that a row of a table has given a warning. */
    public static ExceptionList of(CatalogueAnswer catalogue, List<ReviewedPlan> plans) {
        Stream<Concern> failed = catalogue.failed().stream()
                .map(product -> new Concern(
                        product.name(),
                        "",
                        Alert.Kind.DATA,
                        Double.NaN,
                        "Not planned. "
                                + product.error().map(RunDiagnostic::message).orElse("")));
        Stream<Concern> doubted = catalogue.finished().stream()
                .flatMap(product -> product.diagnostics().stream()
                        .filter(found -> found.severity() == RunDiagnostic.Grade.WARNING
                                && !found.file().toString().endsWith(".inv"))
                        .limit(1)
                        .map(found -> new Concern(
                                product.name(), "", Alert.Kind.DATA, orderValue(product), found.message())));
        return new ExceptionList(Stream.of(failed, rows(plans), doubted).flatMap(part -> part), true);
    }

    private static double orderValue(ProductResult product) {
        return product.answer(BestLevels.class).stream()
                .flatMap(answer -> new ReviewedPlan(product.name(), answer).purchases())
                .mapToDouble(OrderLine::value)
                .sum();
    }

    private static Stream<Concern> rows(List<ReviewedPlan> plans) {
        boolean stock = ReviewedPlan.restOnStock(plans);
        return plans.stream()
                .flatMap(plan -> plan.answer().exceptions().orElse(List.of()).stream()
                        .filter(alert -> stock || alert.kind() == Alert.Kind.DATA)
                        .map(alert -> new Concern(
                                plan.product(), alert.warehouse(), alert.kind(), alert.value(), alert.message())));
    }

    /** None if nothing needs a look. */
    List<Figure> headline() {
        Map<Alert.Kind, Long> counts =
                rows.stream().collect(Collectors.groupingBy(Concern::kind, TreeMap::new, Collectors.counting()));
        String kinds = counts.entrySet().stream()
                .map(kind -> Numbers.fixed(kind.getValue(), 0) + " "
                        + label(kind.getKey()).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return rows.isEmpty() ? List.of() : List.of(new Figure("Exceptions", Cell.quantity(rows.size()), kinds));
    }

    List<Block> blocks() {
        if (rows.isEmpty()) {
            return List.of();
        }
        TableBuilder<Concern> table = new TableBuilder<>("Exceptions, most at stake first", rows);
        if (ofProducts) {
            table.text(ProductReport.COLUMN, Concern::product);
        }
        return List.of(table.text("Warehouse", Concern::warehouse)
                .text("Kind", row -> label(row.kind()))
                .cost("At stake", Concern::value)
                .text("What is the matter", Concern::message)
                .brief(LEADING)
                .build());
    }

    public static String label(Alert.Kind kind) {
        return switch (kind) {
            case STOCKOUT -> "Stock-out";
            case EXCESS -> "Excess";
            case OVERDUE -> "Overdue";
            case SHORT_DEPOT -> "Short depot";
            case DATA -> "Data";
        };
    }

    /** @throws Rejection if the result does not have them */
    static CsvTable<Alert> csv(BestLevels answer) {
        return new CsvTable<>(answer.exceptions().orElseThrow(StockPages::noReview))
                .column("kind", alert -> alert.kind().key())
                .column("warehouse", Alert::warehouse)
                .column("value", Alert::value)
                .column("message", Alert::message);
    }
}
