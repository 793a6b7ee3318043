package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.periods.Dates.DateReadings;

/** Reads dates that stand each for itself, such as those of deliveries. Unlike a history's, their order tells nothing. */
public final class CalendarDays {
    private enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        EITHER
    }

    private CalendarDays() {}

    /**
     * The day of each text that names one for certain; for a week or a month, its first. One such as 25/04/2024 shows for
     * the others that the day comes first.
     */
    public static Map<String, LocalDate> of(List<String> texts, Problems problems) {
        Map<String, DateReadings> dates = new HashMap<>();
        Map<String, LocalDate> days = new HashMap<>();
        for (String text : texts) {
            problems.poll();
            NumericDate.of(List.of(text))
                    .flatMap(way -> way.read(text))
                    .map(LocalDateTime::toLocalDate)
                    .or(() -> firstDay(text))
                    .ifPresentOrElse(
                            day -> days.put(text, day),
                            () -> Dates.read(text).ifPresent(date -> dates.put(text, date)));
        }
        Set<Order> shown = dates.values().stream().map(CalendarDays::order).collect(Collectors.toSet());
        dates.forEach((text, date) -> {
            boolean open = order(date) == Order.EITHER && !date.dayFirst().equals(date.monthFirst());
            if (!open || shown.contains(Order.DAY_FIRST) != shown.contains(Order.MONTH_FIRST)) {
                (open && shown.contains(Order.MONTH_FIRST)
                                ? date.monthFirst()
                                : date.dayFirst().or(date::monthFirst))
                        .ifPresent(time -> days.put(text, time.toLocalDate()));
            }
        });
        return days;
    }

    public static boolean mayBeDay(String text) {
        return Dates.isDate(text)
                || NumericDate.of(List.of(text)).isPresent()
                || firstDay(text).isPresent();
    }

    /** A few of some texts that show all that they do about the order of day and month, and the latest of them. */
    public static List<String> witnesses(List<String> texts) {
        Map<Order, String> first = new EnumMap<>(Order.class);
        texts.forEach(text -> Dates.read(text).ifPresent(date -> first.putIfAbsent(order(date), text)));
        Map<String, LocalDate> days = Problems.collect(Progress.NONE, problems -> Optional.of(of(texts, problems)))
                .value()
                .orElseThrow();
        return Stream.concat(
                        first.values().stream(),
                        texts.stream().filter(days::containsKey).max(Comparator.comparing(days::get)).stream())
                .toList();
    }

    private static Order order(DateReadings date) {
        if (date.dayFirst().isPresent() == date.monthFirst().isPresent()) {
            return Order.EITHER;
        }
        return date.dayFirst().isPresent() ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    private static Optional<LocalDate> firstDay(String period) {
        return Serials.read(List.of(period), Optional.empty())
                .filter(Timeline::hasDays)
                .map(one -> one.day(one.times()[0]));
    }
}
