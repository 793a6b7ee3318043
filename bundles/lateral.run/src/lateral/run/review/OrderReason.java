package lateral.run.review;

import java.util.Optional;

/**
 * Why today's order is what it is. The order is demand + safetyStock − lost − stock − onOrder − transferred + surplus + terms − withheld.
 *
 * @param periods how many the order must last, from the one to plan until the delivery after it
 * @param demand the mean of those periods
 * @param lost the part of it that is lost before the order can come, and so need not be bought
 * @param stock less the customers who wait
 * @param onOrder what is due within those periods
 * @param transferred what today's transfers bring, or below zero take away
 * @param surplus what stock and open orders have beyond the need
 * @param terms what cases, minimums, set-up costs, order days, a capacity or a fixed order have added, or taken away
 * @param withheld what its depot cannot send
 * @param more the next larger order that is worth a thought; empty if there is none, or its cost is unknown
 */
public record OrderReason(
        int periods,
        double demand,
        double safetyStock,
        double lost,
        double stock,
        double onOrder,
        double transferred,
        double surplus,
        double terms,
        double withheld,
        Optional<Alternative> more,
        Optional<Alternative> less) {
    /** @param extraCost what ordering that quantity instead would add to the cost of all coming periods */
    public record Alternative(double quantity, double extraCost) {}

    public double order() {
        return demand + safetyStock - lost - stock - onOrder - transferred + surplus + terms - withheld;
    }
}
