package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.run.Accuracy;
import lateral.solver.levels.buying.Buyer;
import lateral.solver.levels.buying.Buying;

/** What a report says of a budget and of the suppliers' terms. */
final class BuyingBlocks {
    private BuyingBlocks() {}

    /** Otherwise each product has its own plan, and its own proof. */
    static boolean changesOrders(Buying buying) {
        return !buying.orders().isEmpty()
                || buying.budget()
                        .filter(budget -> budget.wanted() > budget.limit())
                        .isPresent();
    }

    /** @param scope follows "optimal" */
    static String promise(Accuracy accuracy, double total, String scope) {
        double gap = total > 0 ? Math.max(0, 1 - accuracy.lowerBound().orElse(0) / total) : 0;
        String proof = "no other purchases within the same terms can "
                + (gap > 1e-9 ? "save more than " + Numbers.margin(gap) : "cost less");
        if (accuracy.lowerBound().isEmpty()) {
            return "The best purchases found, not proven optimal."
                    + (accuracy.followsPaths()
                            ? " They allow for the next chance to order, and all figures are per period until that order arrives."
                            : "");
        }
        return switch (accuracy.status()) {
            case OPTIMAL -> "Proven optimal" + scope + ": " + proof + ".";
            case ESTIMATED -> "An estimate on sampled scenarios: with 95% confidence " + proof + ".";
            default -> "Not proven optimal: " + proof + ".";
        };
    }

    /** Empty without a budget. */
    static Optional<Note> budget(Buying buying) {
        return buying.budget().map(budget -> {
            String used = "The purchases use " + Numbers.cost(buying.spend()) + " of the budget of "
                    + Numbers.cost(budget.limit());
            return new Note(
                    Note.Tone.PLAIN,
                    budget.wanted() <= budget.limit() * (1 + 1e-9)
                            ? used + ", so it costs nothing."
                            : used + ", and would be worth " + Numbers.cost(budget.wanted()) + " without it. It costs "
                                    + Numbers.cost(budget.cost())
                                    + " in lost margin, after the costs that it saves. "
                                    + Numbers.fixed(Buyer.MORE_MONEY, 0) + " more would save "
                                    + Numbers.cost(budget.savingOfMore()) + ".");
        });
    }

    /** Those of which something is wanted, but that do not go out today. */
    static Optional<Table> notPlaced(Buying buying) {
        List<Buying.Order> held = buying.orders().stream()
                .filter(order -> order.outcome() != Buying.Outcome.PLACED)
                .toList();
        return Optional.of(held)
                .filter(orders -> !orders.isEmpty())
                .map(orders -> new TableBuilder<>("Orders that are not placed", orders)
                        .text("Supplier", Buying.Order::supplier)
                        .text("Warehouse", Buying.Order::warehouse)
                        .cost("Wanted", Buying.Order::wanted)
                        .cost("Least value", Buying.Order::minValue)
                        .cost("Set-up", Buying.Order::setup)
                        .text("Why", order -> switch (order.outcome()) {
                            case OUT_OF_REACH -> "Its least value is out of reach";
                            case OVER_BUDGET -> "The budget saves more elsewhere";
                            default ->
                                order.periods().isPresent() ? "Waiting costs less" : "It would cost more than it saves";
                        })
                        .brief(CataloguePages.LEADING_PRODUCTS)
                        .build());
    }
}
