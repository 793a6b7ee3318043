package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.internal.Numbers;
import lateral.report.page.MatchedPlans.PlanPair;
import lateral.run.Cost;
import lateral.run.answer.PlanAnswer;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.task.BacktestTask.TestedPlans;
import lateral.solver.engine.statistics.SampleMean;

/**
 * The change from one cost to another, and how much of it could be chance.
 *
 * @param halfWidth of the change, for at least 95% confidence: 0 when exact, NaN when it cannot be told
 * @param paired whether that was measured period by period
 */
record CostChange(Cost first, Cost second, double halfWidth, boolean paired) {

    static CostChange of(List<PlanPair> pairs) {
        Optional<double[]> byPeriod = differencesByPeriod(pairs);
        return new CostChange(
                Cost.sum(pairs.stream()
                        .map(pair -> pair.first().performance().cost())
                        .toList()),
                Cost.sum(pairs.stream()
                        .map(pair -> pair.second().performance().cost())
                        .toList()),
                byPeriod.map(SampleMean::halfWidthOfSeries)
                        .orElseGet(() -> pairs.stream()
                                .mapToDouble(CostChange::bothHalfWidths)
                                .sum()),
                byPeriod.isPresent());
    }

    /**
     * Two runs may share their random numbers in any way, and only the sum of their half-widths holds for all of them.
     * Costs that agree in every digit come from the same sample of the same problem, whose error cancels.
     */
    private static double bothHalfWidths(PlanPair pair) {
        Cost first = pair.first().performance().cost();
        Cost second = pair.second().performance().cost();
        return first.equals(second)
                ? 0
                : first.halfWidth().orElse(Double.NaN) + second.halfWidth().orElse(Double.NaN);
    }

    /** Backtests of the same periods share their good and bad days, which cancel in each period's difference. */
    private static Optional<double[]> differencesByPeriod(List<PlanPair> pairs) {
        List<String> labels = labels(trace(pairs.get(0).first()));
        double[] differences = new double[labels.size()];
        for (PlanPair pair : pairs) {
            List<TestedPeriod> first = trace(pair.first());
            List<TestedPeriod> second = trace(pair.second());
            if (labels.isEmpty()
                    || !labels(first).equals(labels)
                    || !labels(second).equals(labels)) {
                return Optional.empty();
            }
            for (int period = 0; period < differences.length; period++) {
                differences[period] += second.get(period).cost().total()
                        - first.get(period).cost().total();
            }
        }
        return Optional.of(differences);
    }

    private static List<TestedPeriod> trace(PlanAnswer plan) {
        return plan instanceof TestedPlans tested ? tested.scorecard().trace() : List.of();
    }

    private static List<String> labels(List<TestedPeriod> trace) {
        return trace.stream().map(TestedPeriod::label).toList();
    }

    double total() {
        return second.total() - first.total();
    }

    Figure figure() {
        int decimals = Numbers.costDecimals(first.total(), second.total());
        boolean certain = Math.abs(total()) > halfWidth;
        String share = first.total() > 0 ? Numbers.smallPercent(Math.abs(total()) / first.total()) + ", " : "";
        return new Figure(
                !certain ? "Change in cost" : total() < 0 ? "Cost falls by" : "Cost rises by",
                new Cell.Amount(certain ? Math.abs(total()) : total(), decimals),
                PlanFigures.plusOrMinus(halfWidth, first.total(), ", ") + (certain ? share : "") + "from "
                        + Numbers.fixed(first.total(), decimals) + " to " + Numbers.fixed(second.total(), decimals));
    }

    Note verdict() {
        if (total() == 0 && halfWidth == 0) {
            return new Note(Tone.PLAIN, "Both have the same cost.");
        }
        if (halfWidth == 0 && !paired) {
            return new Note(Tone.ASSURANCE, "The costs that differ are exact, so the change is no sampling noise.");
        }
        if (Double.isNaN(halfWidth)) {
            return new Note(Tone.WARNING, "There are too few periods or scenarios to tell this change from chance.");
        }
        String basis = paired
                ? " Both met the same periods, so ± is the 95% interval of their difference, period by period."
                : " ± is the sum of both 95% intervals, which errs on the wide side.";
        return Math.abs(total()) > halfWidth
                ? new Note(Tone.ASSURANCE, "The change in cost is larger than chance explains." + basis)
                : new Note(Tone.WARNING, "The change in cost is too small to tell from chance." + basis);
    }
}
