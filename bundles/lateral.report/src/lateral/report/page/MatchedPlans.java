package lateral.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.run.Result;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;

/**
 * The plans that two results have in common: the one of each, or one for each product that both have finished.
 *
 * @param gap what had to be left out, in a sentence; always present if there are no pairs
 */
record MatchedPlans(List<PlanPair> pairs, boolean byProduct, Optional<String> gap) {
    /** Levels that agree to this share are the same but for the solver's rounding. */
    private static final double SAME_LEVEL = 1e-9;

    /** @param product empty outside a catalogue */
    record PlanPair(String product, PlanAnswer first, PlanAnswer second) {
        double costChange() {
            return second.performance().cost().total()
                    - first.performance().cost().total();
        }

        boolean isSampled() {
            return Stream.of(first, second)
                    .anyMatch(plan -> plan.performance().cost().halfWidth().orElse(Double.NaN) != 0);
        }
    }

    /** A warehouse in both plans. Where one of them lacks it, it counts as holding and costing nothing. */
    record LevelPair(String product, Optional<WarehouseResult> first, Optional<WarehouseResult> second) {
        WarehouseResult either() {
            return second.or(() -> first).orElseThrow();
        }

        String warehouse() {
            return either().name();
        }

        double changeIn(WarehouseFigure figure) {
            return second.map(figure::of).orElse(0.0) - first.map(figure::of).orElse(0.0);
        }

        double change() {
            return differs() ? changeIn(WarehouseFigure.LEVEL) : 0;
        }

        boolean orderMovesOtherwise() {
            return Math.abs(changeIn(WarehouseFigure.ORDER) - changeIn(WarehouseFigure.LEVEL))
                    > SAME_LEVEL * Math.abs(either().level());
        }

        boolean differs() {
            return Math.abs(changeIn(WarehouseFigure.LEVEL)) > SAME_LEVEL * Math.abs(either().level());
        }
    }

    static MatchedPlans of(Result first, Result second) {
        Optional<CatalogueAnswer> firstAll = first.answer(CatalogueAnswer.class);
        Optional<CatalogueAnswer> secondAll = second.answer(CatalogueAnswer.class);
        if (firstAll.isPresent() && secondAll.isPresent()) {
            return ofProducts(byName(firstAll.get()), byName(secondAll.get()));
        }
        Optional<PlanAnswer> firstPlan = first.answer(PlanAnswer.class);
        Optional<PlanAnswer> secondPlan = second.answer(PlanAnswer.class);
        if (firstPlan.isPresent() && secondPlan.isPresent()) {
            return new MatchedPlans(
                    List.of(new PlanPair("", firstPlan.get(), secondPlan.get())), false, Optional.empty());
        }
        String reason = lack("first", first)
                .or(() -> lack("second", second))
                .orElse("one is of a whole catalogue, and the other of none of its planned products");
        return none(reason);
    }

    private static MatchedPlans none(String reason) {
        return new MatchedPlans(List.of(), false, Optional.of("Only the inputs can be compared, as " + reason + "."));
    }

    private static Optional<String> lack(String side, Result result) {
        if (!result.hasAnswer()) {
            return Optional.of("the " + side + " run has no answer");
        }
        return result.answer()
                        .filter(answer -> answer instanceof PlanAnswer || answer instanceof CatalogueAnswer)
                        .isPresent()
                ? Optional.empty()
                : Optional.of("a result of " + result.request().task().name() + " is not one plan with one cost");
    }

    private static MatchedPlans ofProducts(Map<String, PlanAnswer> first, Map<String, PlanAnswer> second) {
        List<PlanPair> pairs = new ArrayList<>();
        first.forEach((name, plan) -> {
            PlanAnswer other = second.get(name);
            if (other != null) {
                pairs.add(new PlanPair(name, plan, other));
            }
        });
        if (pairs.isEmpty()) {
            return none("no product is planned in both");
        }
        String gap = "All figures are for the " + Numbers.count(pairs.size(), "product")
                + " that both have planned. The first has " + Numbers.fixed(first.size() - pairs.size(), 0)
                + " more, and the second " + Numbers.fixed(second.size() - pairs.size(), 0) + ".";
        boolean whole = pairs.size() == first.size() && pairs.size() == second.size();
        return new MatchedPlans(pairs, true, whole ? Optional.empty() : Optional.of(gap));
    }

    private static Map<String, PlanAnswer> byName(CatalogueAnswer catalogue) {
        Map<String, PlanAnswer> plans = new LinkedHashMap<>();
        catalogue
                .products()
                .forEach(
                        product -> product.answer(PlanAnswer.class).ifPresent(plan -> plans.put(product.name(), plan)));
        return plans;
    }

    /** Those of all plans on one side. */
    List<WarehouseResult> warehouses(Function<PlanPair, PlanAnswer> side) {
        return pairs.stream()
                .flatMap(pair -> side.apply(pair).warehouses().stream())
                .toList();
    }

    /** In the order of the first, and then those that only the second has. */
    List<LevelPair> levels() {
        List<LevelPair> levels = new ArrayList<>();
        for (PlanPair pair : pairs) {
            Map<String, WarehouseResult> unmatched = new LinkedHashMap<>();
            pair.second.warehouses().forEach(warehouse -> unmatched.put(warehouse.name(), warehouse));
            for (WarehouseResult warehouse : pair.first.warehouses()) {
                WarehouseResult other = unmatched.remove(warehouse.name());
                levels.add(new LevelPair(
                        pair.product, Optional.of(warehouse), other == null ? Optional.empty() : Optional.of(other)));
            }
            unmatched
                    .values()
                    .forEach(added -> levels.add(new LevelPair(pair.product, Optional.empty(), Optional.of(added))));
        }
        return levels;
    }
}
