package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.run.answer.OrderLine;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.review.OrderReason;
import lateral.run.review.Review;
import lateral.run.review.StockReview;
import lateral.run.task.OptimizeTask.BestLevels;

/**
 * A result of {@code optimize}, as the pages of the weekly review read it.
 *
 * @param product empty outside a catalogue
 */
public record ReviewedPlan(String product, BestLevels answer) {
    /** One warehouse of a plan that has a review. */
    public record ReviewedSite(String product, Review review, StockReview stock, WarehouseResult plan) {
        OrderReason why() {
            return stock.why();
        }

        public String title() {
            return (product.isEmpty() ? "" : product + ", ") + stock.name();
        }
    }

    /** None if another task has answered. */
    public static List<ReviewedPlan> of(CatalogueAnswer catalogue) {
        return catalogue.finished().stream()
                .flatMap(product ->
                        product
                                .answer(BestLevels.class)
                                .map(answer -> new ReviewedPlan(product.name(), answer))
                                .stream())
                .toList();
    }

    /** Whether plans start from today's stock. If none states any, and no forecast follows it, they are only about levels. */
    public static boolean restOnStock(List<ReviewedPlan> plans) {
        return plans.stream()
                .anyMatch(plan -> plan.answer.review().isPresent()
                                && plan.answer.accuracy().followsPaths()
                        || plan.sites().anyMatch(site -> site.stock.stock() != 0 || site.stock.onOrder() > 0));
    }

    public Stream<ReviewedSite> sites() {
        return answer.review().stream()
                .flatMap(review -> IntStream.range(0, review.warehouses().size())
                        .mapToObj(i -> new ReviewedSite(
                                product,
                                review,
                                review.warehouses().get(i),
                                answer.warehouses().get(i))));
    }

    /** What is bought from outside today. */
    Stream<OrderLine> purchases() {
        return lines(OrderLine.Kind.PURCHASE);
    }

    Stream<OrderLine> lines(OrderLine.Kind kind) {
        return answer.orders().orElse(List.of()).stream().filter(line -> line.kind() == kind);
    }

    /** What to buy and what that is worth, if it has a price, and then what to send on, if anything. */
    static List<Figure> headlines(List<ReviewedPlan> plans) {
        List<OrderLine> bought = plans.stream().flatMap(ReviewedPlan::purchases).toList();
        double value = bought.stream().mapToDouble(OrderLine::value).sum();
        List<Figure> figures = new ArrayList<>(List.of(quantity("Order today", bought)));
        if (value > 0) {
            figures.add(new Figure("Order value", Cell.cost(value), "at the ordering costs"));
        }
        for (OrderLine.Kind kind : List.of(OrderLine.Kind.DELIVERY, OrderLine.Kind.TRANSFER)) {
            List<OrderLine> sent =
                    plans.stream().flatMap(plan -> plan.lines(kind)).toList();
            if (!sent.isEmpty()) {
                figures.add(quantity(kind == OrderLine.Kind.DELIVERY ? "Deliver today" : "Transfer today", sent));
            }
        }
        return figures;
    }

    private static Figure quantity(String label, List<OrderLine> lines) {
        return new Figure(
                label,
                Cell.quantity(lines.stream().mapToDouble(OrderLine::quantity).sum()),
                "units, in " + Numbers.count(lines.size(), "line"));
    }
}
