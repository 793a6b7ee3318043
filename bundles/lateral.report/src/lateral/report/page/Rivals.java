package lateral.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.internal.Numbers;
import lateral.run.answer.Saving;
import lateral.run.backtest.Strategy;
import lateral.run.task.BacktestTask.TestedPlans;

/** What the plans of a backtest have saved against the rules that a planner could follow instead. */
final class Rivals {
    private Rivals() {}

    static boolean allHave(List<TestedPlans> answers, Strategy baseline) {
        return answers.stream().allMatch(answer -> answer.scorecard().has(baseline));
    }

    /** The one that cost least, over all products. */
    static Strategy strongest(List<TestedPlans> answers) {
        return Strategy.RIVALS.stream()
                .filter(rival -> allHave(answers, rival))
                .min(Comparator.comparingDouble(rival -> cost(answers, rival)))
                .orElseThrow();
    }

    /** Against the strongest, and then against the planner's own policy if that is another. */
    static List<Figure> savings(List<TestedPlans> answers) {
        Strategy strongest = strongest(answers);
        return Stream.of(strongest, Strategy.POLICY)
                .distinct()
                .filter(rival -> allHave(answers, rival))
                .map(rival -> saving(answers, rival, rival == strongest ? ", the strongest baseline" : ""))
                .toList();
    }

    private static Figure saving(List<TestedPlans> answers, Strategy rival, String rank) {
        double cost = cost(answers, rival);
        Saving saving = Saving.sum(answers.stream()
                .map(answer -> answer.scorecard().baseline(rival).saving())
                .toList());
        double amount = Math.abs(saving.total());
        return new Figure(
                saving.total() < 0 ? "Loss" : "Saving",
                new Cell.Amount(amount, Numbers.costDecimals(cost)),
                PlanFigures.plusOrMinus(saving.halfWidth().orElse(0), cost, ", ")
                        + (cost > 0 ? Numbers.smallPercent(amount / cost) + " " : "") + "against "
                        + Numbers.cost(cost) + " with " + name(rival) + rank
                        + (saving.isWithinNoise() ? "; this may be luck" : ""));
    }

    private static double cost(List<TestedPlans> answers, Strategy rival) {
        return answers.stream()
                .mapToDouble(answer -> answer.scorecard().baseline(rival).cost().total())
                .sum();
    }

    static String name(Strategy rival) {
        return switch (rival) {
            case POLICY -> "your policy";
            case SPREADSHEET -> "the spreadsheet";
            case RECENT -> "the recent rule";
            default -> "fixed levels";
        };
    }
}
