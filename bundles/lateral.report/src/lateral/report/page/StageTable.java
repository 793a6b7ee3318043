package lateral.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.review.StockReview;
import lateral.run.task.OptimizeTask.BestLevels;

/** What each stage of a chain holds: the depots by their distance from the supplier, and then the stores. */
final class StageTable {
    private static final int STORES = Integer.MAX_VALUE;

    /** One product at one warehouse. The review is missing from a holdout and from a run that was stopped. */
    private record Holding(int stage, WarehouseResult plan, Optional<StockReview> review) {}

    private StageTable() {}

    /** Empty unless some warehouse supplies another. */
    static Optional<Table> of(List<BestLevels> answers) {
        List<List<Holding>> stages = List.copyOf(answers.stream()
                .flatMap(StageTable::holdings)
                .collect(Collectors.groupingBy(Holding::stage, TreeMap::new, Collectors.toList()))
                .values());
        if (stages.size() < 2) {
            return Optional.empty();
        }
        TableBuilder<List<Holding>> table = new TableBuilder<>("What each stage holds", stages)
                .text("Stage", stage -> name(stage.get(0).stage, stages.size() > 2))
                .quantity(
                        "Warehouses",
                        stage -> stage.stream()
                                .map(held -> held.plan.name())
                                .distinct()
                                .count())
                .overall(Cell.BLANK);
        if (stages.stream().anyMatch(stage -> today(stage, site -> Math.abs(site.stock()) + site.onOrder()) > 0)) {
            table.quantity("Stock", stage -> today(stage, site -> Math.max(0, site.stock())))
                    .cost("Stock value", stage -> today(stage, StockReview::stockValue))
                    .quantity("On order", stage -> today(stage, StockReview::onOrder));
        }
        return Optional.of(table.quantity("Planned closing stock", stage -> planned(stage, WarehouseFigure.LEFTOVER))
                .cost("Cost", stage -> planned(stage, WarehouseFigure.COST))
                .withTotal()
                .build());
    }

    private static Stream<Holding> holdings(BestLevels answer) {
        List<WarehouseResult> all = answer.warehouses();
        Map<String, String> sources = new HashMap<>();
        all.forEach(site -> site.suppliedBy().ifPresent(source -> sources.put(site.name(), source)));
        Set<String> depots = Set.copyOf(sources.values());
        return IntStream.range(0, all.size())
                .mapToObj(k -> new Holding(
                        depots.contains(all.get(k).name()) ? depth(all.get(k).name(), sources) : STORES,
                        all.get(k),
                        answer.review().map(review -> review.warehouses().get(k))));
    }

    /** 1 for one that buys from outside. The limit ends a circle in a stored result that was edited. */
    private static int depth(String depot, Map<String, String> sources) {
        int depth = 1;
        for (String below = depot; sources.containsKey(below) && depth <= sources.size(); depth++) {
            below = sources.getOrDefault(below, below);
        }
        return depth;
    }

    private static String name(int stage, boolean severalTiers) {
        if (stage == STORES) {
            return "Stores";
        }
        return severalTiers ? "Depots, tier " + stage : "Depots";
    }

    private static double today(List<Holding> stage, ToDoubleFunction<StockReview> figure) {
        return stage.stream()
                .flatMap(held -> held.review.stream())
                .mapToDouble(figure)
                .sum();
    }

    private static double planned(List<Holding> stage, WarehouseFigure figure) {
        return stage.stream().map(Holding::plan).mapToDouble(figure::of).sum();
    }
}
