package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.tables.internal.Problems;
import lateral.tables.internal.periods.Dates.DateReadings;

/** Reads dates that stand each for itself, such as those of deliveries. Unlike a history's, their order tells nothing. */
public final class CalendarDays {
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
        boolean dayFirst = dates.values().stream()
                .anyMatch(
                        date -> date.dayFirst().isPresent() && date.monthFirst().isEmpty());
        boolean monthFirst = dates.values().stream()
                .anyMatch(
                        date -> date.monthFirst().isPresent() && date.dayFirst().isEmpty());
        dates.forEach((text, date) -> {
            if (dayFirst != monthFirst || date.dayFirst().equals(date.monthFirst())) {
                (dayFirst ? date.dayFirst() : date.monthFirst()).ifPresent(time -> days.put(text, time.toLocalDate()));
            }
        });
        return days;
    }

    private static Optional<LocalDate> firstDay(String period) {
        return Serials.read(List.of(period), Optional.empty())
                .filter(Timeline::hasDays)
                .map(one -> one.day(one.times()[0]));
    }
}
