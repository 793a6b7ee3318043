package lateral.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.levels.buying.Buying;

/** What a run must say where a budget or a least value could not be kept, or holds the purchases back. */
final class BuyingCaveats {
    private BuyingCaveats() {}

    static Optional<String> onBudget(Buying buying) {
        return buying.budget().flatMap(budget -> {
            List<String> sentences = new ArrayList<>();
            String limit = "the budget of " + money(budget.limit());
            if (buying.spend() > budget.limit() * (1 + 1e-9)) {
                sentences.add("The orders that are fixed by hand are worth " + money(buying.spend())
                        + ", which is above " + limit + ", so nothing else is bought.");
            }
            if (buying.shortLines() > 0 && budget.wanted() > budget.limit()) {
                sentences.add("Within " + limit + ", " + buying.shortLines()
                        + (buying.shortLines() == 1 ? " purchase is" : " purchases are")
                        + " too small for a display or a target. All purchases would take " + money(budget.wanted())
                        + ".");
            }
            if (budget.usualSpend().orElse(0) > budget.limit()) {
                sentences.add(
                        "From one order day to the next, mean demand is worth "
                                + money(budget.usualSpend().orElse(0)) + ", which is above " + limit
                                + ". Stock will run down, and service will fall below what today's figures show. 'simulate' shows how far.");
            }
            return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
        });
    }

    /** A depot's purchase counts its whole chain, so only a van to or from a buyer matters. */
    static Optional<String> onVans(PlanningProblem problem) {
        Network network = problem.network();
        boolean matters = problem.oneOfMany()
                && network.purchasing().isShared()
                && network.transitRoutes().stream()
                        .filter(route -> route.charge() > 0 || Double.isFinite(route.limit()))
                        .flatMapToInt(route -> IntStream.of(route.from(), route.to()))
                        .anyMatch(end -> network.warehouse(end).source().isEmpty());
        return Optional.of(
                        "With a budget or a supplier's terms, the purchases are decided before the vans are shared. So they allow for the transfers that each product would make alone, which may differ from those shown.")
                .filter(any -> matters);
    }

    /** A sentence for each order that misses its least value. */
    static List<String> onLeastValues(Buying buying) {
        List<String> sentences = new ArrayList<>();
        for (Buying.Order order : buying.orders()) {
            String which = order.warehouse() + "'s order from " + order.supplier();
            if (order.outcome() == Buying.Outcome.OUT_OF_REACH) {
                sentences.add(which + " cannot reach its least value of " + money(order.minValue())
                        + " within the budget and the capacities, so it is not placed");
            } else if (order.value() > 0 && order.value() < order.minValue() * (1 - 1e-9)) {
                sentences.add(which + " is fixed by hand at " + money(order.value())
                        + ", and cannot be topped up to its least value of " + money(order.minValue()));
            }
        }
        return sentences;
    }

    private static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }
}
