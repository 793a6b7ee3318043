package lateral.model.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.model.network.InvArrival;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvShortages;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks how a network is supplied and what service it owes: lead times, backorders, open orders and fill rates. */
public final class SupplyValidator {
    /** A year of days. The solvers follow every period of a lead time, and a longer one is most likely in the wrong unit. */
    static final int MOST_PERIODS = 365;

    /** Open orders are kept by period. This leaves room for one that is much later than any lead time. */
    private static final int LATEST_DUE = 1000;

    private final Reporter reporter;
    private final InvNetwork network;
    private final Numbering numbers;

    SupplyValidator(Reporter reporter, InvNetwork network, Numbering numbers) {
        this.reporter = reporter;
        this.network = network;
        this.numbers = numbers;
    }

    /** The share that was probably meant, if a fill rate looks like a percentage. */
    public static Optional<String> asShare(double fillRate) {
        return fillRate > 1 && fillRate <= 100 ? Optional.of(Phrases.literal(fillRate / 100)) : Optional.empty();
    }

    static void checkFillRate(double share, Subject subject, Reporter reporter) {
        if (reporter.requireNumber(share, subject, "The fill rate") && (share <= 0 || share > 1)) {
            String cure = share <= 0
                    ? " For no target, leave it out."
                    : asShare(share)
                            .map(meant -> " For " + Phrases.literal(share) + "%, write " + meant + ".")
                            .orElse("");
            reporter.report(
                    Code.OUT_OF_RANGE,
                    subject,
                    "The fill rate is " + Phrases.literal(share) + ", but has to be a share above 0 and at most 1."
                            + cure);
        }
    }

    /** Checks a lead time or another count of periods. */
    static void checkPeriods(double periods, int least, Subject subject, String what, Reporter reporter) {
        if (!reporter.requireAmount(periods, subject, what)) {
            return;
        }
        String start = what + " is " + Phrases.literal(periods);
        if (periods > MOST_PERIODS) {
            reporter.report(
                    Code.OUT_OF_RANGE,
                    subject,
                    start + ", but can be at most " + MOST_PERIODS
                            + ". It counts the model's periods, so with weekly demand 14 days are 2.");
        } else if (!Amounts.isWhole(periods)) {
            reporter.report(
                    Code.NOT_WHOLE,
                    subject,
                    start + ", but has to be a whole number of periods. Round it up, or plan in shorter periods.");
        } else if (Math.rint(periods) < least) {
            reporter.report(
                    Code.OUT_OF_RANGE,
                    subject,
                    start + ", but has to be at least " + least + ", which is also the default.");
        }
    }

    void validate() {
        if (network.isSetFillRate()) {
            checkFillRate(network.getFillRate(), Subject.of(network, Literals.INV_NETWORK__FILL_RATE), reporter);
        }
        if (network.getHorizon() == InvHorizon.SINGLE) {
            checkSinglePeriod();
        }
        network.getArrivals().forEach(this::checkArrival);
    }

    /** For each warehouse, what some of the open orders bring in each period. Only for a network without errors. */
    static List<List<Double>> arrivals(InvNetwork network, Predicate<InvArrival> counts) {
        Numbering numbers = new Numbering(network.getWarehouses());
        List<List<Double>> all = Stream.<List<Double>>generate(ArrayList::new)
                .limit(numbers.size())
                .toList();
        for (InvArrival arrival : network.getArrivals().stream().filter(counts).toList()) {
            List<Double> own = all.get(numbers.of(arrival.getWarehouse()));
            int period = arrival.getDue() - 1;
            own.addAll(Collections.nCopies(Math.max(0, period + 1 - own.size()), 0.0));
            own.set(period, own.get(period) + arrival.getQuantity());
        }
        return all;
    }

    /** For each warehouse, the units that should have come already; empty if there are none. Only for a network without errors. */
    public static List<Double> overdue(InvNetwork network) {
        List<Double> units = arrivals(network, InvArrival::isOverdue).stream()
                .map(own -> own.stream().mapToDouble(Double::doubleValue).sum())
                .toList();
        return units.stream().anyMatch(late -> late > 0) ? units : List.of();
    }

    /** One line mends all lead times and reviews, so only the first of each is reported. */
    private void checkSinglePeriod() {
        requireRepeating(
                Literals.INV_WAREHOUSE__LEAD_TIME,
                warehouse -> warehouse.getLeadTime() > 0 || warehouse.getLeadTimeLaw() != null,
                "A lead time needs 'horizon repeating': a single period would be over before the order came.");
        requireRepeating(
                Literals.INV_WAREHOUSE__REVIEW,
                warehouse ->
                        warehouse.getReview() > 1 || !warehouse.getReviewDays().isEmpty(),
                "A review needs 'horizon repeating': a single period has no later order. For no order today, write: nextorder 2");
        requireRepeating(
                Literals.INV_WAREHOUSE__SOURCE,
                warehouse -> warehouse.getSource() != null,
                "A source needs 'horizon repeating': a depot is planned over the periods in which it buys and sends.");
        if (network.getShortages() == InvShortages.BACKORDERED) {
            reporter.report(
                    Code.NEEDS_REPEATING,
                    Subject.of(network, Literals.INV_NETWORK__SHORTAGES),
                    "Backorders need 'horizon repeating': a single period has no later one in which to meet them.");
        }
    }

    private void requireRepeating(EStructuralFeature field, Predicate<InvWarehouse> needs, String message) {
        network.getWarehouses().stream()
                .filter(needs)
                .findFirst()
                .ifPresent(warehouse -> reporter.report(
                        Code.NEEDS_REPEATING,
                        Subject.of(warehouse, WarehouseFields.holder(warehouse, field)),
                        message));
    }

    private void checkArrival(InvArrival arrival) {
        numbers.follow(Subject.of(arrival, Literals.INV_ENTRY__WAREHOUSE), reporter);
        reporter.requireAmount(
                arrival.getQuantity(), Subject.of(arrival, Literals.INV_ARRIVAL__QUANTITY), "The quantity on order");
        if (arrival.getDue() < 1 || arrival.getDue() > LATEST_DUE) {
            reporter.report(
                    Code.OUT_OF_RANGE,
                    Subject.of(arrival, Literals.INV_ARRIVAL__DUE),
                    "The order is due in period " + arrival.getDue()
                            + ", but that has to lie between 1, the period to plan, and " + LATEST_DUE
                            + ". Correct it, or remove the order.");
        }
    }
}
