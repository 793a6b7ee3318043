package lateral.core;

import java.util.List;

/**
 * The periods in which a warehouse may order. The period to plan is 0, and the pattern also runs back into the past. A day
 * of the week without trade is no period.
 *
 * @param cycle the pattern repeats after so many periods
 * @param places the periods from 0 to {@code cycle - 1} that the pattern allows, in rising order
 * @param first no order is taken from period 0 until this one, whatever the pattern says
 */
public record OrderDays(int cycle, List<Integer> places, int first, Anchor anchor) {

    /** What stays with the calendar when a later period is planned. */
    public enum Anchor {
        NOTHING,
        /** Days of the week, with a first period that is counted. */
        PATTERN,
        /** The first period is a date, and the pattern hangs on it or on the week. */
        ALL
    }

    public static final OrderDays EVERY_PERIOD = every(1, 0);

    public OrderDays {
        places = places.stream().distinct().sorted().toList();
        if (places.isEmpty() || places.get(0) < 0 || places.get(places.size() - 1) >= cycle || first < 0) {
            throw new IllegalArgumentException("A warehouse must be able to order at some time within its cycle.");
        }
        if (places.size() == cycle) {
            // However it was said, every period is the same as no terms at all.
            cycle = 1;
            places = List.of(0);
            anchor = first > 0 && anchor == Anchor.ALL ? anchor : Anchor.NOTHING;
        }
    }

    /** Days that count from whichever period is planned. */
    public OrderDays(int cycle, List<Integer> places, int first) {
        this(cycle, places, first, Anchor.NOTHING);
    }

    /** Every {@code review} periods, from the period {@code first} on. */
    public static OrderDays every(int review, int first) {
        if (review < 1) {
            throw new IllegalArgumentException("Orders must be at least one period apart.");
        }
        return new OrderDays(review, List.of(Math.floorMod(first, review)), first);
    }

    public boolean allows(long period) {
        return (period < 0 || period >= first) && (cycle == 1 || places.contains(Math.floorMod(period, cycle)));
    }

    /** The first period from this one on in which it may order. */
    public int next(int period) {
        int day = period;
        while (!allows(day)) {
            day++;
        }
        return day;
    }

    /** The same days, where another period is the one to plan. From the past, only the pattern is seen. */
    public OrderDays seenFrom(int period) {
        return new OrderDays(
                cycle,
                places.stream()
                        .map(place -> Math.floorMod(place - period, cycle))
                        .toList(),
                period < 0 ? 0 : Math.max(0, first - period),
                anchor);
    }

    /** What the model means if a period so much later is planned: numbers count from it, and dates keep their days. */
    public OrderDays plannedLater(int skipped) {
        return switch (anchor) {
            case NOTHING -> this;
            case PATTERN -> new OrderDays(cycle, seenFrom(skipped).places, first, anchor);
            case ALL -> seenFrom(skipped);
        };
    }
}
