package lateral.run.review;

import java.util.List;
import lateral.run.Consistency;

/**
 * All that a planner needs to check today's orders.
 *
 * @param unit what a period is called, such as "week"
 * @param pastPeriods the history's last
 * @param comingPeriods from the one to plan on
 * @param warehouses in the order of the model
 */
public record Review(String unit, Stretch pastPeriods, Stretch comingPeriods, List<StockReview> warehouses) {
    /** @param numbers they tell the same period in two results, however a table has spelled it; none if periods are not known */
    public record Stretch(List<String> labels, List<Long> numbers) {
        public Stretch {
            labels = List.copyOf(labels);
            numbers = List.copyOf(numbers);
            Consistency.require(numbers.size() <= labels.size(), "a period of the review has no label");
        }

        int size() {
            return labels.size();
        }
    }

    public Review {

        warehouses = List.copyOf(warehouses);
        for (StockReview site : warehouses) {
            Consistency.require(
                    (site.sales().size() == 0 || site.sales().size() == pastPeriods.size())
                            && site.forecast().size() > 0
                            && site.forecast().size() <= comingPeriods.size()
                            && site.projected().stream().allMatch(band -> band.size() == comingPeriods.size()),
                    "the review of a warehouse does not fit its periods");
        }
    }
}
