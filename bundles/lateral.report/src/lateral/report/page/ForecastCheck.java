package lateral.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.internal.Numbers;
import lateral.report.page.MatchedPlans.PlanPair;
import lateral.report.page.ReviewedPlan.ReviewedSite;
import lateral.run.review.Band;
import lateral.run.review.NumberRow;
import lateral.run.review.Review;
import lateral.run.task.OptimizeTask.BestLevels;

/** How the forecasts of an earlier run have fared against the sales that a later one has read. */
final class ForecastCheck {
    private static final int LEADING_ROWS = 10;

    /** One warehouse in one period. */
    private record Tested(ReviewedSite site, String period, double forecast, double low, double high, double sold) {
        double miss() {
            return forecast - sold;
        }

        /** The ends are stored to four digits. */
        boolean held() {
            return low * (1 - 5e-4) <= sold && sold <= high * (1 + 5e-4);
        }
    }

    private final List<Tested> rows;
    private final boolean ofProducts;

    /** Whether the runs plan different periods, so that a reader looks for this check. */
    private final boolean expected;

    ForecastCheck(MatchedPlans plans) {
        List<Tested> found = new ArrayList<>();
        boolean apart = false;
        for (PlanPair pair : plans.pairs()) {
            if (pair.first() instanceof BestLevels older && pair.second() instanceof BestLevels newer) {
                Map<String, ReviewedSite> later = new HashMap<>();
                new ReviewedPlan(pair.product(), newer)
                        .sites()
                        .forEach(site -> later.put(site.stock().name(), site));
                for (ReviewedSite site :
                        new ReviewedPlan(pair.product(), older).sites().toList()) {
                    ReviewedSite same = later.get(site.stock().name());
                    if (same != null
                            && same.review().unit().equals(site.review().unit())) {
                        found.addAll(tested(site, same));
                        apart |= !site.review()
                                .pastPeriods()
                                .numbers()
                                .equals(same.review().pastPeriods().numbers());
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(row -> -Math.abs(row.miss())));
        rows = found;
        ofProducts = plans.byProduct();
        expected = apart;
    }

    /** Without the periods whose demand is unknown, and those in which a closed warehouse sold nothing. */
    private static List<Tested> tested(ReviewedSite older, ReviewedSite newer) {
        List<Long> coming = older.review().comingPeriods().numbers();
        Review.Stretch past = newer.review().pastPeriods();
        Band forecast = older.stock().forecast();
        NumberRow sales = newer.stock().sales();
        List<Tested> found = new ArrayList<>();
        for (int step = 0; step < Math.min(coming.size(), forecast.size()); step++) {
            int index = past.numbers().indexOf(coming.get(step));
            if (index >= 0
                    && index < sales.size()
                    && sales.get(index) + forecast.mean().get(step) > 0) {
                found.add(new Tested(
                        older,
                        past.labels().get(index),
                        forecast.mean().get(step),
                        forecast.low().get(step),
                        forecast.high().get(step),
                        sales.get(index)));
            }
        }
        return found;
    }

    private double sum(ToDoubleFunction<Tested> figure) {
        return rows.stream().mapToDouble(figure).sum();
    }

    List<Block> summary() {
        if (rows.isEmpty()) {
            return expected
                    ? List.of(
                            new Note(
                                    Note.Tone.PLAIN,
                                    "No forecast can be checked: the second run's recent sales have none of the periods that the first looked ahead to. Give the older result first."))
                    : List.of();
        }
        double sold = sum(Tested::sold);
        long periods = rows.stream().map(Tested::period).distinct().count();
        List<Figure> figures = new ArrayList<>(List.of(new Figure(
                "Sold",
                Cell.quantity(sold),
                "in " + (periods == 1 ? rows.get(0).period() : Numbers.count(periods, "period"))
                        + ", where the first run forecast " + Numbers.quantity(sum(Tested::forecast)))));
        if (sold > 0) {
            figures.add(new Figure(
                    "Forecast error",
                    new Cell.Share(sum(row -> Math.abs(row.miss())) / sold),
                    "of sales, with the misses added up without their signs"));
        }
        figures.add(new Figure(
                "Ranges held",
                new Cell.Share(sum(row -> row.held() ? 1 : 0) / rows.size()),
                "of " + Numbers.count(rows.size(), "time") + "; they promise 90%"));
        return List.of(new Headlines(figures));
    }

    Optional<Page> page() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        TableBuilder<Tested> table =
                new TableBuilder<>("Forecast against sales, largest miss first", rows).about(row -> row.site.plan());
        if (ofProducts) {
            table.text(ProductReport.COLUMN, row -> row.site.product());
        }
        return Optional.of(Page.of(
                "Forecasts",
                table.text("Warehouse", row -> row.site.stock().name())
                        .text("Period", Tested::period)
                        .quantity("Forecast", Tested::forecast)
                        .quantity("Sold", Tested::sold)
                        .quantity("Miss", Tested::miss)
                        .text("Within range", row -> row.held() ? "yes" : "no")
                        .withTotal()
                        .brief(LEADING_ROWS)
                        .build()));
    }
}
