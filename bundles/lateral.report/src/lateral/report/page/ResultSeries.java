package lateral.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lateral.report.document.Block;
import lateral.report.document.CostPart;
import lateral.report.document.Document;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.page.MatchedPlans.PlanPair;
import lateral.report.page.ResultComparison.NamedResult;
import lateral.report.picture.CostSplitChart;
import lateral.run.Cost;
import lateral.run.Result;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;

/** Three or more results side by side. Each is set against the first, as {@link ResultComparison} does for two. */
final class ResultSeries {
    private static final int LEADING_ROWS = 20;

    /** A result's figures are those of the plans that it has in common with the first. */
    private record Member(String label, NamedResult named, ResultComparison againstFirst) {
        MatchedPlans plans() {
            return againstFirst.plans();
        }

        double cost(ToDoubleFunction<CostChange> figure) {
            return plans().pairs().isEmpty() ? Double.NaN : figure.applyAsDouble(CostChange.of(plans().pairs()));
        }

        double overall(ToDoubleFunction<List<WarehouseResult>> figure) {
            return plans().pairs().isEmpty() ? Double.NaN : figure.applyAsDouble(plans().warehouses(PlanPair::second));
        }
    }

    private record Difference(String run, InputChanges.InputChange change) {}

    private record Line(String product, String warehouse) {}

    private final List<Member> members = new ArrayList<>();

    ResultSeries(List<NamedResult> results) {
        for (NamedResult result : results) {
            members.add(new Member(
                    "Run " + (members.size() + 1),
                    result,
                    new ResultComparison(results.get(0).result(), result.result())));
        }
    }

    Document document(LineChanges lines) {
        List<Block> summary = new ArrayList<>(List.of(figures()));
        for (Member member : members.subList(1, members.size())) {
            member.againstFirst
                    .caveats()
                    .forEach(caveat -> summary.add(
                            new Note(Note.Tone.WARNING, "Run 1 (first) and " + member.label + " (second): " + caveat)));
        }
        summary.add(inputs(lines));
        List<Page> pages = new ArrayList<>(List.of(new Page(ResultReport.SUMMARY, summary)));
        if (members.stream().anyMatch(member -> !member.plans().pairs().isEmpty())) {
            pages.add(Page.of("Levels", levels()));
            pages.add(Page.of("Costs", costs()));
        }
        pages.add(new Page(
                "Accuracy",
                members.stream()
                        .<Block>map(member -> ResultComparison.promise(member.label, member.named.result()))
                        .toList()));
        RunList.page(members.stream()
                        .map(member -> member.named.called(member.label))
                        .toList())
                .ifPresent(pages::add);
        return new Document(
                members.stream()
                        .map(member -> member.named.result().model().title())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                Numbers.count(members.size(), "run")
                        + ", each against Run 1. A change in cost within its ± may be chance.",
                Optional.empty(),
                pages);
    }

    private Table figures() {
        return new TableBuilder<>("Cost and service", members)
                .text("Run", member -> member.label + ": " + member.named.name())
                .cost("Cost", member -> member.cost(change -> change.second().total()))
                .cost("Change", member -> member.cost(CostChange::total))
                .cost("±", member -> member.cost(CostChange::halfWidth))
                .share("Fill rate", member -> member.overall(WarehouseResult::fillRate))
                .quantity(
                        "Total level",
                        member -> member.overall(all -> WarehouseResult.sumOfBuyers(all, WarehouseFigure.LEVEL)))
                .build();
    }

    private Block inputs(LineChanges lines) {
        Result first = members.get(0).named.result();
        List<Difference> differences = members.stream()
                .flatMap(member -> new InputChanges(first, member.named.result())
                        .changes(lines).stream().map(change -> new Difference(member.label, change)))
                .toList();
        return differences.isEmpty()
                ? new Note(Note.Tone.PLAIN, "All runs asked the same question of the same model and data.")
                : new TableBuilder<>("What differed in the inputs", differences)
                        .text("Run", Difference::run)
                        .text("Input", row -> row.change.input())
                        .text("In Run 1", row -> row.change.first())
                        .text("In this run", row -> row.change.second())
                        .build();
    }

    /** A catalogue can have millions of levels, so it lists only those that differ. */
    private Table levels() {
        boolean byProduct = members.stream().anyMatch(member -> member.plans().byProduct());
        List<Line> lines = members.stream()
                .flatMap(member -> member.plans().levels().stream())
                .filter(pair -> !byProduct || pair.differs())
                .map(pair -> new Line(pair.product(), pair.warehouse()))
                .distinct()
                .toList();
        TableBuilder<Line> table = new TableBuilder<>(byProduct ? "Levels that changed" : "Levels", lines);
        if (byProduct) {
            table.text(ProductReport.COLUMN, Line::product).brief(LEADING_ROWS);
        }
        table.text("Warehouse", Line::warehouse);
        for (Member member : members) {
            Map<Line, Double> levels = new HashMap<>();
            member.plans()
                    .levels()
                    .forEach(pair -> pair.second()
                            .ifPresent(own -> levels.put(new Line(pair.product(), own.name()), own.level())));
            table.quantity(member.label, line -> levels.getOrDefault(line, Double.NaN));
        }
        return table.build();
    }

    private Picture costs() {
        Map<String, Cost> bars = new LinkedHashMap<>();
        members.stream()
                .filter(member -> !member.plans().pairs().isEmpty())
                .forEach(member -> bars.put(
                        member.label, CostChange.of(member.plans().pairs()).second()));
        return new Picture(
                "cost_split",
                "What the cost is paid for",
                "Each bar is one run's cost.",
                () -> new CostSplitChart(bars, List.of(CostPart.values())));
    }
}
