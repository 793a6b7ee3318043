package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.run.Rejection;
import lateral.run.answer.OrderLine;

/** Today's orders, line by line. */
final class OrderPage {

    static final String TABLE = "orders";

    private OrderPage() {}

    static Page of(List<OrderLine> lines) {
        if (lines.isEmpty()) {
            return Page.of("Orders", new Note(Note.Tone.PLAIN, "Nothing is to be ordered today."));
        }
        TableBuilder<OrderLine> table = new TableBuilder<>("Today's orders", lines)
                .text("Warehouse", OrderLine::to)
                .quantity("Quantity", OrderLine::quantity);
        if (lines.stream().anyMatch(line -> line.value() > 0)) {
            table.cost("Value", OrderLine::value);
        }
        return Page.of(
                "Orders",
                table.text("Due", line -> line.due().matches("\\d{1,3}") ? "period " + line.due() : line.due())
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
