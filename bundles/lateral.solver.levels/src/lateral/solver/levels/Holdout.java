package lateral.solver.levels;

/**
 * Levels fitted on the earlier periods of a history and judged on the later ones.
 *
 * @param fitted the optimum on the earlier periods
 * @param later its levels on the later periods
 * @param fittedAlone the optimum without transshipment on the earlier periods
 * @param laterAlone its levels on the later periods, without transshipment
 */
public record Holdout(
        int earlierPeriods, int laterPeriods, Plan fitted, Evaluation later, Plan fittedAlone, Evaluation laterAlone) {}
