package lateral.report.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import lateral.report.document.Block;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.internal.Numbers;
import lateral.run.backtest.ForecastErrors;
import lateral.run.backtest.TestedAdjustments;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.task.BacktestTask.TestedPlans;

/** What a backtest says of its forecasts' errors, for one product or for many together. */
final class TestedForecasts {
    /** As a share of the errors. */
    private static final double NO_DIFFERENCE = 0.01;

    private TestedForecasts() {}

    static List<Block> blocks(List<TestedPlans> answers) {
        Optional<ForecastErrors> all = TestedPlans.errors(answers).filter(errors -> errors.demand() > 0);
        if (all.isEmpty()) {
            return List.of();
        }
        Optional<TestedAdjustments> byHand = answers.stream()
                .flatMap(answer -> answer.scorecard().adjustments().stream())
                .reduce(TestedAdjustments::plus);
        Map<String, ForecastErrors> rows = new LinkedHashMap<>(Map.of(
                answers.get(0).scorecard().forecast() ? "All forecasts" : "The plain history's mean", all.get()));
        byHand.ifPresent(tested -> {
            rows.put("Those adjusted by hand", tested.adjusted());
            rows.put("The same without adjustments", tested.unadjusted());
        });
        TableBuilder<String> table = new TableBuilder<>("Forecast error", List.copyOf(rows.keySet()))
                .text("Of", label -> label)
                .amount(
                        "Demand",
                        label -> Objects.requireNonNull(rows.get(label)).demand(),
                        0);
        return List.of(
                withErrors(table, label -> Optional.ofNullable(rows.get(label))).build(),
                new Note(
                        Tone.PLAIN,
                        "WAPE adds up each warehouse's errors, one period ahead, as a share of the demand. A bias above 0 means too high."
                                + byHand.map(TestedForecasts::verdict).orElse("")));
    }

    /** Empty for another task. */
    static Optional<Page> ofCatalogue(CatalogueAnswer catalogue) {
        record Row(String product, ForecastErrors errors, Optional<TestedAdjustments> byHand) {}
        List<Row> rows = catalogue.finished().stream()
                .flatMap(product -> product
                        .answer(TestedPlans.class)
                        .map(TestedPlans::scorecard)
                        .flatMap(scores ->
                                scores.errors().map(errors -> new Row(product.name(), errors, scores.adjustments())))
                        .stream())
                .sorted(Comparator.comparingDouble(row -> -row.errors().absolute()))
                .toList();
        TableBuilder<Row> table = withErrors(
                new TableBuilder<>("Forecast error, most units first", rows)
                        .text(ProductReport.COLUMN, Row::product)
                        .amount("Demand", row -> row.errors().demand(), 0),
                row -> Optional.of(row.errors()));
        if (rows.stream().anyMatch(row -> row.byHand().isPresent())) {
            table.text(
                    "Adjustments",
                    row -> row.byHand().map(TestedForecasts::effect).orElse(""));
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Page.of(
                        "Forecast error",
                        table.brief(CataloguePages.LEADING_PRODUCTS).build()));
    }

    static <T> TableBuilder<T> withErrors(TableBuilder<T> table, Function<T, Optional<ForecastErrors>> errors) {
        return table.share(
                        "WAPE",
                        row -> errors.apply(row).orElse(ForecastErrors.NONE).wape())
                .share(
                        "Bias",
                        row -> errors.apply(row).orElse(ForecastErrors.NONE).bias());
    }

    private static String verdict(TestedAdjustments tested) {
        return " Adjustments " + effect(tested) + ": in " + Numbers.count(tested.cases(), "case")
                + " they left errors of " + Numbers.quantity(tested.adjusted().absolute()) + " units, against "
                + Numbers.quantity(tested.unadjusted().absolute()) + " without them.";
    }

    private static String effect(TestedAdjustments tested) {
        double with = tested.adjusted().absolute();
        double without = tested.unadjusted().absolute();
        return Math.abs(with - without) <= NO_DIFFERENCE * without
                ? "made no difference"
                : with < without ? "helped" : "did harm";
    }
}
