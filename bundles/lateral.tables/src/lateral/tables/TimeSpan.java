package lateral.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.Periods;
import lateral.tables.internal.grid.ColumnRole;

/** A unit in which a lead time is given. */
public enum TimeSpan {
    WORKING_DAYS(7.0 / 5, "(?:work|working|business)days?|(?:werk|arbeits)tage?n?|joursouvres|diashabiles"),
    DAYS(1, "(?:lead|calendar)?days?|(?:kalender)?tage?n?|jours?|dias?|giorni|dagen|d"),
    WEEKS(7, "(?:lead)?weeks?|wks?|wochen?|semaines?|semanas?|settimane|weken"),
    MONTHS(365.25 / 12, "months?|monate?n?|mois|meses|mesi|maanden");

    private static final Pattern NOUN = Pattern.compile("(?:(\\d+)-)?(day|week|month|quarter|year)(?: period)?");

    private final double days;
    private final Pattern words;

    TimeSpan(double days, String words) {
        this.days = days;
        this.words = Pattern.compile(words);
    }

    /** The unit that a header such as "Lead time (days)" or a cell such as "2 weeks" names. */
    public static Optional<TimeSpan> in(String text) {
        List<String> words = ColumnRole.words(text);
        List<String> pairs = IntStream.range(1, words.size())
                .mapToObj(index -> words.get(index - 1) + words.get(index))
                .toList();
        return Stream.of(values())
                .filter(unit -> Stream.concat(pairs.stream(), words.stream()).anyMatch(unit.words.asMatchPredicate()))
                .findFirst();
    }

    /**
     * How many periods of a history some of these take, rounded up. A day on which it is always closed is no period.
     *
     * @param noun what a period is, as in its {@link HistorySummary}
     * @return nothing if the length of a period is unknown
     */
    public OptionalDouble inPeriods(double count, Periods history, String noun) {
        Matcher period = NOUN.matcher(noun);
        if (!period.matches()) {
            return OptionalDouble.empty();
        }
        double length = (period.group(1) == null ? 1 : Integer.parseInt(period.group(1)))
                * switch (period.group(2)) {
                    case "day" -> 1;
                    case "week" -> WEEKS.days;
                    case "month" -> MONTHS.days;
                    case "quarter" -> 3 * MONTHS.days;
                    default -> 12 * MONTHS.days;
                };
        long last = history.number(history.size() - 1);
        double open = length == 1 ? history.following(last + 7).count() / 7.0 : 1;
        return OptionalDouble.of(Math.ceil(count * days * open / length - 1e-9) + 0.0);
    }

    /** "working days". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
