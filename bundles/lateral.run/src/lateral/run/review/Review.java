package lateral.run.review;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.core.Supplier;
import lateral.core.series.Adjustment;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.run.Consistency;

/**
 * All that a planner needs to check today's orders.
 *
 * @param unit what a period is called, such as "week"
 * @param pastPeriods the history's last
 * @param comingPeriods from the one to plan on
 * @param warehouses in the order of the model
 * @param firstDay that of the period to plan, if periods are dated
 * @param budget for the purchases of all products; NaN if there is none
 * @param adjustments those that hold for any of the coming periods
 */
public record Review(
        String unit,
        Stretch pastPeriods,
        Stretch comingPeriods,
        List<StockReview> warehouses,
        Optional<String> firstDay,
        Optional<Supplier> supplier,
        double budget,
        List<Adjustment> adjustments) {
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
        adjustments = List.copyOf(adjustments);
        for (StockReview site : warehouses) {
            Consistency.require(
                    (site.sales().size() == 0 || site.sales().size() == pastPeriods.size())
                            && site.forecast().size() > 0
                            && site.forecast().size() <= comingPeriods.size()
                            && site.projected().stream().allMatch(band -> band.size() == comingPeriods.size()),
                    "the review of a warehouse does not fit its periods");
        }
    }

    /** The history's last periods, against which a table's dates can be read without the model. There must be some. */
    public Periods history() {
        long[] numbers = pastPeriods.numbers.stream().mapToLong(Long::longValue).toArray();
        if (firstDay.isEmpty()) {
            return Periods.numbered(pastPeriods.labels, numbers);
        }
        PeriodLength length = PeriodLength.valueOf(unit.toUpperCase(Locale.ROOT));
        long early =
                ChronoUnit.DAYS.between(LocalDate.parse(firstDay.get()), length.firstDay(comingPeriods.numbers.get(0)));
        List<LocalDate> days = Arrays.stream(numbers).mapToObj(length::firstDay).toList();
        return Periods.dated(pastPeriods.labels, length, days).startingEarly((int) early);
    }
}
