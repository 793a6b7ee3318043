package lateral.model.check;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks the terms of each warehouse's orders against its capacity, the units and the calendar, and converts them. */
final class OrderTermsCheck {

    /** No real order day is this many years before the history's end, but systems write 1900 for a date that nobody gave. */
    private static final int OLDEST_YEARS = 20;

    private static final int WEEK = 7;

    private final Reporter reporter;
    private final InvNetwork network;
    private final Optional<Periods> dated;

    /** A default is at fault for many warehouses, and is reported once. */
    private final Set<Object> told = new HashSet<>();

    OrderTermsCheck(Reporter reporter, InvNetwork network) {
        this.reporter = reporter;
        this.network = network;
        boolean needed = network.getWarehouses().stream()
                .anyMatch(warehouse -> warehouse.getNextOrderDate() != null
                        || !warehouse.getReviewDays().isEmpty());
        dated = needed
                ? new SeriesConverter(reporter, network)
                        .periods()
                        .filter(periods -> periods.length().isPresent())
                : Optional.empty();
    }

    void validate() {
        // A history that could not be read is no reason to find fault with days.
        boolean datable = dated.isPresent() || !reporter.hasErrors();
        for (InvWarehouse warehouse : network.getWarehouses()) {
            checkSizes(warehouse);
            if (datable && !warehouse.getReviewDays().isEmpty()) {
                checkWeekdays(warehouse);
            }
            if (datable && warehouse.getNextOrderDate() != null) {
                checkDate(warehouse);
            }
        }
    }

    /** Gives a sound warehouse its lead time and its terms. */
    Warehouse applyTo(Warehouse plain, InvWarehouse warehouse) {
        List<Double> chances = LeadTimeLaws.chances(warehouse);
        int shortest = (int) chances.stream().takeWhile(chance -> chance == 0).count();
        return plain.withLeadTime(shortest)
                .withTerms(new OrderTerms(
                        days(warehouse),
                        warehouse.getSetupCost(),
                        warehouse.getMinimum(),
                        warehouse.getMultiple(),
                        warehouse.getDisplay(),
                        chances.subList(shortest, chances.size())));
    }

    private void checkSizes(InvWarehouse warehouse) {
        double multiple = warehouse.getMultiple();
        double minimum = warehouse.getMinimum();
        double capacity = warehouse.getCapacity();
        if (!DoubleStream.of(multiple, minimum, warehouse.getDisplay()).allMatch(Amounts::isValid)) {
            return;
        }
        boolean whole = network.getUnits() == InvUnits.WHOLE;
        if (whole && !Amounts.isWhole(multiple)) {
            report(
                    Code.NOT_WHOLE,
                    warehouse,
                    Literals.INV_WAREHOUSE__MULTIPLE,
                    "The multiple is " + Phrases.literal(multiple)
                            + ", but under 'units whole' it has to be a whole number.");
            return;
        }
        double step = multiple > 0 ? multiple : whole ? 1 : 0;
        double smallest = step == 0 ? minimum : Math.max(multiple, step * Math.ceil(minimum / step - Amounts.ROUNDING));
        // A capacity of 0 says that nothing is to be ordered, whatever the supplier's terms.
        if (capacity > 0 && smallest > capacity * (1 + Amounts.ROUNDING)) {
            boolean byMinimum = minimum > multiple;
            reportRoom(
                    warehouse,
                    byMinimum ? Literals.INV_WAREHOUSE__MINIMUM : Literals.INV_WAREHOUSE__MULTIPLE,
                    "The smallest order of " + warehouse.getName() + " is " + Phrases.literal(smallest)
                            + (byMinimum && smallest > minimum
                                    ? " (its minimum, rounded up to a multiple of " + Phrases.literal(step) + ")"
                                    : ""));
        }
        if (capacity >= 0 && warehouse.getDisplay() > capacity) {
            reportRoom(
                    warehouse,
                    Literals.INV_WAREHOUSE__DISPLAY,
                    "The display of " + warehouse.getName() + " is " + Phrases.literal(warehouse.getDisplay()));
        }
    }

    private void reportRoom(InvWarehouse warehouse, EStructuralFeature term, String facts) {
        EStructuralFeature capacity = Literals.INV_WAREHOUSE__CAPACITY;
        boolean atCapacity =
                reporter.isShared(Subject.of(warehouse, term)) && !reporter.isShared(Subject.of(warehouse, capacity));
        report(
                Code.TERM_ABOVE_CAPACITY,
                warehouse,
                atCapacity ? capacity : term,
                facts + ", which does not fit its capacity of " + Phrases.literal(warehouse.getCapacity())
                        + ". Lower the " + WarehouseFields.words(term) + " or raise the capacity.");
    }

    private void checkWeekdays(InvWarehouse warehouse) {
        EStructuralFeature days = Literals.INV_WAREHOUSE__REVIEW_DAYS;
        if (!dated.flatMap(Periods::length).equals(Optional.of(PeriodLength.DAY))) {
            report(
                    Code.ORDER_DAY,
                    warehouse,
                    days,
                    "Days of the week need a history of days. Say how many periods lie between orders instead, such as: review 2");
            return;
        }
        List<DayOfWeek> traded = week();
        List<String> closed = warehouse.getReviewDays().stream()
                .filter(day -> !traded.contains(day))
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .toList();
        if (!closed.isEmpty()) {
            report(
                    Code.ORDER_DAY,
                    warehouse,
                    days,
                    "The history never has a " + Phrases.list(closed, "or")
                            + ", so no period is planned then. Name the next day with trade instead.");
        }
    }

    private void checkDate(InvWarehouse warehouse) {
        EStructuralFeature date = Literals.INV_WAREHOUSE__NEXT_ORDER_DATE;
        if (dated.isEmpty()) {
            report(
                    Code.ORDER_DAY,
                    warehouse,
                    date,
                    "The next order is a date, but the model has no history of days, weeks or months to say which period that is. Write 1 for the period to plan, 2 for the next, and so on.");
            return;
        }
        Periods periods = dated.get();
        LocalDate day = warehouse.getNextOrderDate();
        LocalDate end = periods.firstDay(periods.number(periods.size() - 1) + 1).minusDays(1);
        if (day.isBefore(end.minusYears(OLDEST_YEARS))
                || day.isAfter(end.plusYears(OLDEST_YEARS))
                || first(warehouse) >= SupplyValidator.MOST_PERIODS) {
            report(
                    Code.OUT_OF_RANGE,
                    warehouse,
                    date,
                    "The next order on " + day + " is too far from the history's end, " + end + ". Correct the date.");
        } else if (!day.isAfter(end) && !reporter.hasErrors()) {
            long next = periods.following(Long.MAX_VALUE)
                    .skip(days(warehouse).next(0))
                    .findFirst()
                    .orElseThrow();
            report(
                    Code.NEXT_ORDER_PAST,
                    warehouse,
                    date,
                    "The next order on " + day + " is in the past, since the history runs until " + end
                            + ". Rolled forward by the review, it falls in the period that starts on "
                            + periods.firstDay(next) + ".");
        }
    }

    private OrderDays days(InvWarehouse warehouse) {
        int first = first(warehouse);
        boolean byDate = warehouse.getNextOrderDate() != null;
        if (warehouse.getReviewDays().isEmpty()) {
            int review = (int) Math.round(warehouse.getReview());
            return new OrderDays(
                    review,
                    List.of(Math.floorMod(first, review)),
                    Math.max(0, first),
                    byDate ? OrderDays.Anchor.ALL : OrderDays.Anchor.NOTHING);
        }
        List<DayOfWeek> week = week();
        return new OrderDays(
                week.size(),
                warehouse.getReviewDays().stream().map(week::indexOf).toList(),
                Math.max(0, first),
                byDate ? OrderDays.Anchor.ALL : OrderDays.Anchor.PATTERN);
    }

    /** The period of the next order, from 0 for the one to plan. A date may lie before that. */
    private int first(InvWarehouse warehouse) {
        LocalDate day = warehouse.getNextOrderDate();
        return (int)
                (day == null
                        ? Math.round(warehouse.getNextOrder()) - 1
                        : dated.orElseThrow().stepsTo(dated.orElseThrow().numberOf(day)));
    }

    /** The days with trade, from the period to plan on. */
    private List<DayOfWeek> week() {
        Periods days = dated.orElseThrow();
        return days.following(days.number(days.size() - 1) + WEEK)
                .mapToObj(number -> days.firstDay(number).getDayOfWeek())
                .toList();
    }

    private void report(Code code, InvWarehouse warehouse, EStructuralFeature feature, String message) {
        Subject subject = Subject.of(warehouse, feature);
        if (told.add(List.of(code, reporter.origin(subject)))) {
            reporter.report(code, subject, message);
        }
    }
}
