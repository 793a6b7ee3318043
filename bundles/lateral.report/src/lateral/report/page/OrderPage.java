package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.answer.OrderLine;
import lateral.run.answer.OrderLine.Kind;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.solver.levels.buying.Buying;

/** Today's purchases, by supplier and line by line, and then what goes from one warehouse to another. */
public final class OrderPage {
    public static final String TABLE = "orders";

    private OrderPage() {}

    /** @param product empty outside a catalogue */
    private record Row(String product, OrderLine line) {
        Optional<String> supplier() {
            return line.from().filter(any -> line.kind() == Kind.PURCHASE);
        }

        double cases() {
            return line.cases().orElse(Double.NaN);
        }

        String due() {
            return (line.due().matches("\\d{1,3}") ? "period " : "") + line.due();
        }
    }

    /** Empty without terms, suppliers, depots and transfers, since the table of warehouses then says all of it. */
    static Optional<Page> of(BestLevels answer) {
        return answer.orders().isPresent()
                ? page(rows("", answer).toList(), List.of(answer), answer.buying())
                : Optional.empty();
    }

    /** Those of all products, if any has such a page. */
    static Optional<Page> ofCatalogue(CatalogueAnswer catalogue) {
        return page(rows(catalogue), catalogue.answers(BestLevels.class), catalogue.buying());
    }

    /** What to send to each supplier, by its name. It has none of the planner's own figures. */
    public static Map<String, Table> bySupplier(Result result) {
        List<Row> rows = result.answer(CatalogueAnswer.class)
                .map(OrderPage::rows)
                .orElseGet(() -> result.answer(BestLevels.class).stream()
                        .flatMap(answer -> rows(
                                result.request()
                                        .options()
                                        .find(CommonOptions.PRODUCT)
                                        .orElse(""),
                                answer))
                        .toList());
        Map<String, Table> tables = new LinkedHashMap<>();
        purchases(rows)
                .collect(Collectors.groupingBy(
                        row -> row.supplier().orElseThrow(), LinkedHashMap::new, Collectors.toList()))
                .forEach((supplier, own) -> {
                    TableBuilder<Row> table =
                            new TableBuilder<>(supplier, own).text("Deliver to", row -> row.line.to());
                    if (hasProducts(own)) {
                        table.text(ProductReport.COLUMN, Row::product);
                    }
                    addAmounts(table, own, "Value", true);
                    tables.put(supplier, table.build());
                });
        return tables;
    }

    /** The same split of {@link #csv}, with whatever columns have been added to it. */
    public static Map<String, DataTable> bySupplier(DataTable orders) {
        int kind = orders.headers().indexOf("kind");
        int from = orders.headers().indexOf("from");
        Map<String, List<List<Object>>> rows = new TreeMap<>(Numbers::compareNaturally);
        for (List<Object> row : kind < 0 ? List.<List<Object>>of() : orders.rows()) {
            if (row.get(kind).equals(Kind.PURCHASE.key()) && !row.get(from).equals("")) {
                rows.computeIfAbsent(row.get(from).toString(), first -> new ArrayList<>())
                        .add(row);
            }
        }
        Map<String, DataTable> tables = new LinkedHashMap<>();
        rows.forEach((supplier, own) -> tables.put(supplier, new DataTable(orders.headers(), own)));
        return tables;
    }

    private static List<Row> rows(CatalogueAnswer catalogue) {
        return catalogue.finished().stream()
                .flatMap(product ->
                        product.answer(BestLevels.class).stream().flatMap(answer -> rows(product.name(), answer)))
                .toList();
    }

    private static Stream<Row> rows(String product, BestLevels answer) {
        return answer.orders().orElse(List.of()).stream().map(line -> new Row(product, line));
    }

    /** Those from a supplier, with the lines of each order together. */
    private static Stream<Row> purchases(List<Row> rows) {
        return byTrip(rows.stream().filter(row -> row.supplier().isPresent())).stream();
    }

    private static Optional<Page> page(List<Row> rows, List<BestLevels> answers, Optional<Buying> buying) {
        boolean hasSenders = rows.stream().anyMatch(row -> row.line.from().isPresent());
        Optional<Table> stages = StageTable.of(answers);
        if (!hasSenders
                && buying.isEmpty()
                && stages.isEmpty()
                && answers.stream().noneMatch(answer -> WarehouseResult.haveTerms(answer.warehouses()))) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        List<Row> purchases = purchases(rows).toList();
        if (!purchases.isEmpty()) {
            blocks.add(purchaseOrders(purchases, buying.map(Buying::orders).orElse(List.of())));
        }
        buying.flatMap(BuyingBlocks::notPlaced).ifPresent(blocks::add);
        List<Row> bought = Stream.concat(
                        purchases.stream(),
                        ofKind(Kind.PURCHASE, rows).filter(row -> row.supplier().isEmpty()))
                .toList();
        List<Row> deliveries = byTrip(ofKind(Kind.DELIVERY, rows));
        List<Row> transfers = byTrip(ofKind(Kind.TRANSFER, rows));
        boolean onlyBought = bought.size() == rows.size();
        blocks.add(
                bought.isEmpty()
                        ? new Note(
                                Note.Tone.PLAIN,
                                onlyBought ? "Nothing is to be ordered today." : "Nothing is to be bought today.")
                        : lines(onlyBought ? "Today's orders" : "Today's purchases", "Warehouse", "Value", bought));
        if (!deliveries.isEmpty()) {
            blocks.add(lines("Today's deliveries", "To", "Freight", deliveries));
        }
        if (!transfers.isEmpty()) {
            blocks.add(lines("Today's transfers", "To", "Freight", transfers));
        }
        stages.ifPresent(blocks::add);
        return Optional.of(new Page("Orders", blocks));
    }

    private static Stream<Row> ofKind(Kind kind, List<Row> rows) {
        return rows.stream().filter(row -> row.line.kind() == kind);
    }

    /** What goes from one place to another stands together. */
    private static List<Row> byTrip(Stream<Row> rows) {
        return rows.sorted(Comparator.<Row, String>comparing(
                                row -> row.line.from().orElseThrow(), Numbers::compareNaturally)
                        .thenComparing(row -> row.line.to(), Numbers::compareNaturally))
                .toList();
    }

    private static Table lines(String title, String receiverHeading, String valueHeading, List<Row> rows) {
        TableBuilder<Row> table = new TableBuilder<>(title, rows);
        if (hasProducts(rows)) {
            table.text(ProductReport.COLUMN, Row::product).brief(CataloguePages.LEADING_PRODUCTS);
        }
        if (rows.stream().anyMatch(row -> row.line.from().isPresent())) {
            table.text("From", row -> row.line.from().orElse(""));
        }
        addAmounts(table.text(receiverHeading, row -> row.line.to()), rows, valueHeading, false);
        if (rows.stream().anyMatch(row -> row.line.topUp().isPresent())) {
            table.quantity("Added for the minimum", row -> row.line.topUp().orElse(Double.NaN));
        }
        return table.withTotal().build();
    }

    private static boolean hasProducts(List<Row> rows) {
        return !rows.get(0).product.isEmpty();
    }

    private static void addAmounts(TableBuilder<Row> table, List<Row> rows, String valueHeading, boolean withPrice) {
        table.quantity("Quantity", row -> row.line.quantity());
        if (rows.stream().anyMatch(row -> row.line.cases().isPresent())) {
            table.quantity("Cases", Row::cases);
        }
        if (rows.stream().anyMatch(row -> row.line.value() > 0)) {
            if (withPrice) {
                table.cost("Unit price", row -> row.line.value() / row.line.quantity());
            }
            table.cost(valueHeading, row -> row.line.value());
        }
        table.text("Due", Row::due);
    }

    private static Table purchaseOrders(List<Row> purchases, List<Buying.Order> withTerms) {
        List<List<Row>> orders = List.copyOf(purchases.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.supplier(), row.line.to()), LinkedHashMap::new, Collectors.toList()))
                .values());
        TableBuilder<List<Row>> table = new TableBuilder<>("Orders by supplier", orders)
                .text("Supplier", order -> order.get(0).supplier().orElseThrow())
                .text("Warehouse", order -> order.get(0).line.to())
                .quantity("Lines", List::size);
        if (purchases.stream().anyMatch(row -> row.line.cases().isPresent())) {
            table.quantity(
                    "Cases",
                    order -> order.stream()
                            .flatMapToDouble(row -> row.line.cases().stream())
                            .reduce(Double::sum)
                            .orElse(Double.NaN));
        }
        table.cost(
                "Value",
                order -> order.stream().mapToDouble(row -> row.line.value()).sum());
        if (!withTerms.isEmpty()) {
            Map<List<String>, Buying.Order> terms = withTerms.stream()
                    .collect(Collectors.toMap(order -> List.of(order.supplier(), order.warehouse()), order -> order));
            Function<List<Row>, Optional<Buying.Order>> own = order -> Optional.ofNullable(terms.get(List.of(
                    order.get(0).supplier().orElseThrow(), order.get(0).line.to())));
            table.cost(
                            "Least value",
                            order -> own.apply(order)
                                    .map(Buying.Order::minValue)
                                    .filter(least -> least > 0)
                                    .orElse(Double.NaN))
                    .overall(Cell.BLANK)
                    .cost(
                            "Set-up",
                            order -> own.apply(order).map(Buying.Order::setup).orElse(0.0));
            if (withTerms.get(0).periods().isPresent()) {
                table.quantity(
                                "Periods it lasts",
                                order -> own.apply(order)
                                        .flatMap(Buying.Order::periods)
                                        .map(Integer::doubleValue)
                                        .orElse(Double.NaN))
                        .overall(Cell.BLANK);
            }
        }
        return table.text(
                        "Due",
                        order -> order.stream()
                                .map(Row::due)
                                .distinct()
                                .sorted(Numbers::compareNaturally)
                                .collect(Collectors.joining(", ")))
                .withTotal()
                .build();
    }

    /** @throws Rejection if the result does not have them */
    public static CsvTable<OrderLine> csv(Optional<List<OrderLine>> lines) {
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
