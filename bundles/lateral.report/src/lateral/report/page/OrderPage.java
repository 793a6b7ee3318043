package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.run.Rejection;
import lateral.run.answer.OrderLine;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.task.OptimizeTask.BestLevels;

/** Today's orders, line by line. */
final class OrderPage {

    static final String TABLE = "orders";

    private OrderPage() {}

    /** @param product empty outside a catalogue */
    private record Row(String product, OrderLine line) {}

    /** Empty without terms, since the table of warehouses then says all of it. */
    static Optional<Page> of(BestLevels answer) {
        return answer.orders()
                .filter(any -> WarehouseResult.haveTerms(answer.warehouses()))
                .map(lines -> page(lines.stream().map(line -> new Row("", line)).toList(), false));
    }

    /** Those of all products, if any has terms. */
    static Optional<Page> ofCatalogue(CatalogueAnswer catalogue) {
        if (catalogue.answers(BestLevels.class).stream()
                .noneMatch(answer -> WarehouseResult.haveTerms(answer.warehouses()))) {
            return Optional.empty();
        }
        return Optional.of(page(
                catalogue.finished().stream()
                        .flatMap(product ->
                                product.answer(BestLevels.class).flatMap(BestLevels::orders).orElse(List.of()).stream()
                                        .map(line -> new Row(product.name(), line)))
                        .toList(),
                true));
    }

    private static Page page(List<Row> rows, boolean ofProducts) {
        if (rows.isEmpty()) {
            return Page.of("Orders", new Note(Note.Tone.PLAIN, "Nothing is to be ordered today."));
        }
        TableBuilder<Row> table = new TableBuilder<>("Today's orders", rows);
        if (ofProducts) {
            table.text(ProductReport.COLUMN, Row::product).brief(CataloguePages.LEADING_PRODUCTS);
        }
        table.text("Warehouse", row -> row.line.to()).quantity("Quantity", row -> row.line.quantity());
        if (rows.stream().anyMatch(row -> row.line.value() > 0)) {
            table.cost("Value", row -> row.line.value());
        }
        return Page.of(
                "Orders",
                table.text("Due", row -> (row.line.due().matches("\\d{1,3}") ? "period " : "") + row.line.due())
                        .withTotal()
                        .build());
    }

    /** @throws Rejection if the result does not have them */
    static CsvTable<OrderLine> csv(Optional<List<OrderLine>> lines) {
        return new CsvTable<>(lines.orElseThrow(() -> Rejection.usage(
                        "This result was saved without a table of orders. Run optimize again to get one.")))
                .column("kind", line -> line.kind().key())
                .column("from", OrderLine::from)
                .column("to", OrderLine::to)
                .column("quantity", OrderLine::quantity)
                .column("value", OrderLine::value)
                .column("due", OrderLine::due);
    }
}
