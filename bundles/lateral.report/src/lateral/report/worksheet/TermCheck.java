package lateral.report.worksheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.core.Supplier;
import lateral.core.series.Adjustment.Kind;
import lateral.report.internal.Numbers;
import lateral.run.answer.WarehouseFigure;
import lateral.run.review.OrderScope;

/** Finds the terms that orders set by hand break. Such an order is placed all the same, as far as a depot can send it. */
final class TermCheck {

    /** A figure may miss a term by this share, through rounding error. */
    private static final double ROUNDING = 1e-9;

    private TermCheck() {}

    /** @param alone whether the model has products that the lines leave out */
    static void run(List<WorksheetLine> lines, boolean alone) {
        lines.forEach(line -> line.breaches.clear());
        List<WorksheetLine> byHand = lines.stream()
                .filter(line -> line.isByHand(Kind.ORDER) && line.scope().isPresent())
                .toList();
        byHand.forEach(TermCheck::ownTerms);
        Set<String> products = byHand.stream().map(line -> line.product).collect(Collectors.toSet());
        lines.stream()
                .filter(line -> products.contains(line.product) && line.scope().isPresent())
                .collect(Collectors.groupingBy(line -> line.product))
                .values()
                .forEach(TermCheck::depots);
        List<WorksheetLine> bought = byHand.stream().filter(WorksheetLine::buys).toList();
        leastValues(bought, lines, alone ? " Other products are not counted." : "");
        budget(bought, lines);
    }

    private static void ownTerms(WorksheetLine line) {
        OrderScope terms = line.scope().orElseThrow();
        double order = line.order();
        if (order > 0 && !terms.orderDay()) {
            line.breaches.add("Today is no order day.");
        }
        if (order > 0 && exceeds(terms.minimum(), order)) {
            line.breaches.add("The minimum order is " + Numbers.quantity(terms.minimum()) + ".");
        }
        if (terms.multiple() > 0 && Math.abs(Math.IEEEremainder(order, terms.multiple())) > ROUNDING * order) {
            line.breaches.add(
                    terms.multiple() == 1
                            ? "Units are whole."
                            : "It does not fill cases of " + Numbers.quantity(terms.multiple()) + ".");
        }
        if (exceeds(order, terms.room())) {
            line.breaches.add("The capacity leaves room for " + Numbers.quantity(terms.room()) + ".");
        }
        if (!line.isNew(Kind.ORDER) && !line.buys() && exceeds(line.fixedInRun().orElse(0), order)) {
            line.breaches.add(
                    "It is fixed at " + Numbers.quantity(line.fixedInRun().orElse(0)) + ", but " + line.supplier()
                            + " cannot send that much.");
        }
    }

    /** A depot's own order counts only if it arrives at once. */
    private static void depots(List<WorksheetLine> product) {
        for (WorksheetLine depot : product) {
            double spare = depot.scope().orElseThrow().spare();
            if (Double.isNaN(spare)) {
                continue;
            }
            Map<WorksheetLine, Double> drawn = new HashMap<>();
            product.stream()
                    .filter(line -> !line.buys() && line.supplier().equals(depot.warehouse()))
                    .forEach(line -> drawn.put(line, line.order() - line.plannedOrder()));
            if (WarehouseFigure.LEAD_TIME.of(depot.site.orElseThrow().plan()) == 0) {
                drawn.put(depot, depot.plannedOrder() - depot.order());
            }
            double more =
                    drawn.values().stream().mapToDouble(Double::doubleValue).sum();
            if (exceeds(more, Math.max(0, spare))) {
                String breach = depot.warehouse() + " lacks " + Numbers.quantity(more - Math.max(0, spare))
                        + " for today's deliveries.";
                drawn.keySet().stream().filter(line -> drawn.get(line) > 0).forEach(line -> line.breaches.add(breach));
            }
        }
    }

    private static void leastValues(List<WorksheetLine> byHand, List<WorksheetLine> all, String caveat) {
        Map<List<String>, Double> values = new HashMap<>();
        byHand.stream().filter(line -> leastValue(line) > 0).forEach(line -> values.put(purchase(line), 0.0));
        if (!values.isEmpty()) {
            all.stream()
                    .filter(WorksheetLine::buys)
                    .forEach(line -> values.computeIfPresent(purchase(line), (key, sum) -> sum + line.value()));
        }
        for (WorksheetLine line : byHand) {
            double value = values.getOrDefault(purchase(line), 0.0);
            if (value > 0 && exceeds(leastValue(line), value)) {
                line.breaches.add("The order from " + line.supplier() + " is worth " + Numbers.cost(value)
                        + ", below its least value of " + Numbers.cost(leastValue(line)) + "." + caveat);
            }
        }
    }

    /** What the lines of one order have in common. */
    private static List<String> purchase(WorksheetLine line) {
        return List.of(line.supplier(), line.warehouse());
    }

    private static double leastValue(WorksheetLine line) {
        return line.site
                .orElseThrow()
                .review()
                .supplier()
                .map(Supplier::minValue)
                .orElse(0.0);
    }

    private static void budget(List<WorksheetLine> byHand, List<WorksheetLine> all) {
        double budget = byHand.isEmpty()
                ? Double.NaN
                : byHand.get(0).site.orElseThrow().review().budget();
        double spent = Double.isNaN(budget)
                ? 0
                : all.stream()
                        .filter(WorksheetLine::buys)
                        .mapToDouble(WorksheetLine::value)
                        .sum();
        if (exceeds(spent, budget)) {
            byHand.stream()
                    .filter(line -> line.value() > 0)
                    .forEach(line -> line.breaches.add("All purchases are worth " + Numbers.cost(spent)
                            + ", over the budget of " + Numbers.cost(budget) + "."));
        }
    }

    /** Never if the limit is NaN. */
    private static boolean exceeds(double figure, double limit) {
        return figure > limit + ROUNDING * Math.max(1, limit);
    }
}
