package lateral.report.page;

import java.util.ArrayList;
import java.util.List;
import lateral.core.Horizon;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.run.Result;
import lateral.run.answer.Performance;
import lateral.run.answer.Saving;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;

/** The headline figures that several tasks have. */
final class PlanFigures {
    /** A plan that costs this share more than shipping nothing is within the solver's default tolerance of it. */
    private static final double NO_LOSS = 1e-6;

    private PlanFigures() {}

    /** The cost, the saving if routes are used, and then the others. */
    static List<Figure> around(Figure cost, Performance plan, Figure... others) {
        List<Figure> figures = new ArrayList<>(List.of(cost));
        plan.withoutTransshipment()
                .filter(any -> plan.usesRoutes())
                .ifPresent(alone -> figures.add(saving(Saving.of(plan.cost(), alone), alone.total())));
        figures.addAll(List.of(others));
        return figures;
    }

    static Figure expectedCost(Performance plan, Result result) {
        boolean covered = result.answer()
                .filter(answer -> answer.accuracy().followsPaths())
                .isPresent();
        String anyPeriod = covered
                ? "per period that the next orders cover"
                : result.model().horizon() == Horizon.REPEATING ? "per period in the long run" : "per period";
        return cost(
                "Expected cost",
                plan,
                result.model()
                        .forecast()
                        .map(forecast -> forecast.outlook().isPresent() && WarehouseResult.haveTerms(plan.warehouses())
                                ? ForecastPage.whileOrdersLast(plan.warehouses())
                                : ForecastPage.costPeriod(forecast))
                        .orElse(result.forecastPeriod().isPresent() ? "with demand as forecast" : anyPeriod));
    }

    static Figure cost(String label, Performance plan, String remark) {
        return new Figure(
                label,
                Cell.cost(plan.cost().total()),
                plusOrMinus(plan.cost().halfWidth().orElse(0), plan.cost().total(), " ") + remark);
    }

    static Figure totalLevel(Performance plan) {
        List<WarehouseResult> all = plan.warehouses();
        String span =
                WarehouseResult.haveTerms(all) ? " until a next order can come" : " over the lead time and a period";
        return new Figure(
                "Total level",
                Cell.quantity(WarehouseResult.sumOfBuyers(all, WarehouseFigure.LEVEL)),
                "for a mean demand of "
                        + Numbers.quantity(all.stream()
                                .mapToDouble(WarehouseResult::demandCovered)
                                .sum())
                        + (all.stream().anyMatch(warehouse -> warehouse.periodsCovered() > 1) ? span : ""));
    }

    static Figure fillRate(Performance plan) {
        return new Figure(
                "Fill rate",
                new Cell.Share(WarehouseResult.fillRate(plan.warehouses())),
                "of all demand is met" + (WarehouseFigure.LEAD_TIME.appliesTo(plan.warehouses()) ? " at once" : ""));
    }

    static String plusOrMinus(double halfWidth, String separator) {
        return plusOrMinus(halfWidth, halfWidth, separator);
    }

    /** @param figure the cost that it belongs to, which decides how small a half-width is worth showing */
    static String plusOrMinus(double halfWidth, double figure, String separator) {
        return halfWidth > 0 ? "± " + Numbers.interval(halfWidth, figure) + separator : "";
    }

    static Figure saving(Saving saving, double alone) {
        int decimals = Numbers.costDecimals(alone);
        String interval = plusOrMinus(saving.halfWidth().orElse(0), alone, ", ");
        String baseline = Numbers.cost(alone) + " without transshipment";
        if (saving.isWithinNoise()) {
            return new Figure(
                    "Saving",
                    new Cell.Amount(saving.total(), decimals),
                    interval + "too small to tell from sampling noise, against " + baseline);
        }
        double amount = Math.abs(saving.total());
        return new Figure(
                saving.total() < -NO_LOSS * alone ? "Loss" : "Saving",
                new Cell.Amount(amount, decimals),
                interval + (alone > 0 ? Numbers.smallPercent(amount / alone) + " of " : "against ") + baseline);
    }
}
