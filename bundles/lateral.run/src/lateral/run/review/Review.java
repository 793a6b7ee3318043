package lateral.run.review;

import java.util.List;
import lateral.run.Consistency;

/**
 * All that a planner needs to check today's orders.
 *
 * @param unit what a period is called, such as "week"
 * @param pastPeriods the labels of the history's last
 * @param comingPeriods the labels from the one to plan on
 * @param warehouses in the order of the model
 */
public record Review(String unit, List<String> pastPeriods, List<String> comingPeriods, List<StockReview> warehouses) {
    public Review {
        pastPeriods = List.copyOf(pastPeriods);
        comingPeriods = List.copyOf(comingPeriods);
        warehouses = List.copyOf(warehouses);
        for (StockReview site : warehouses) {
            Consistency.require(
                    (site.sales().size() == 0 || site.sales().size() == pastPeriods.size())
                            && site.forecast().size() <= comingPeriods.size()
                            && site.projected().map(Band::size).orElse(0) <= comingPeriods.size(),
                    "the review of a warehouse does not fit its periods");
        }
    }
}
