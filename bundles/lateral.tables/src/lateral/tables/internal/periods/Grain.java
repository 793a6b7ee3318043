package lateral.tables.internal.periods;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.core.series.PeriodLength;
import lateral.tables.internal.grid.Captions;

/** How much time a label stands for, as far as it shows by itself. The finer come first. */
public enum Grain {
    DAY,
    /** A number, with a word before it or not. */
    COUNT,
    WEEK,
    MONTH,
    QUARTER,
    HALF_YEAR,
    YEAR,
    NONE;

    private static final int LONGEST_COUNT = 15;

    private static final String WEEK_WORD =
            "w|wk|kw|cw|week|woche|sem|semaine|semana|settimana|uge|uke|vecka|tydzien|tyden|нед|неделя|[周週주]";
    private static final String QUARTER_WORD =
            "q|qtr|qrtl|quarter|quartal|kwartaal|kwartał|kvartal|trim|trimestre|кв|квартал|季度|四半期|분기";
    private static final String MONTH_WORD = "m|month|monat|mois|mes|mese|maand";
    private static final String FULL_YEAR = "(?:19|20)\\d\\d";

    private static final Pattern WEEKLY = counted(WEEK_WORD + "|s", "\\d\\d?");
    private static final Pattern QUARTERLY = counted(QUARTER_WORD + "|t", "(?:0?[1-4]|i{1,3}|iv)");
    private static final Pattern HALF_YEARLY = counted("h|hy|hj|half|halbjahr|semester|semestre", "[12]");
    private static final Pattern MONTHLY = Pattern.compile(FULL_YEAR + "[-/._ ]?m\\d\\d?|" + FULL_YEAR
            + "[-/._ ]\\d\\d?|\\d\\d?[-/._ ]" + FULL_YEAR + "|(?:" + MONTH_WORD + ")[ _]?\\d\\d?");
    private static final Pattern YEARLY = Pattern.compile(
            "(?:(?:fy|cy|gj|year|jahr|annee|ano|ytd) ?)?" + FULL_YEAR + "(?: ?(?:ytd|年|г\\.?))?|(?:fy|gj) ?\\d\\d|ytd");
    private static final Pattern COUNTED = Pattern.compile(
            "(?:" + FULL_YEAR + "[-/._ ]?)?\\p{L}{0,12}[-._ ]?\\d{1," + LONGEST_COUNT + "}(?:[.,]0{1,2})?");
    private static final Pattern MONTH_AND_NUMBER = Pattern.compile("(\\p{L}{3,12})\\.? \\d\\d");

    private static Pattern counted(String words, String number) {
        String year = "(?:fy ?)?'?(?:\\d\\d){1,2}";
        return Pattern.compile("(?:" + year + "[-/._ ]{0,3})?(?:(?:" + words + ")[-._ ]{0,2}" + number + "|第?" + number
                + "(?:st|nd|rd|th|er|e|o|\\.)? ?(?:" + words + ")\\.?)(?:[-/._, ]{0,3}" + year + ")?");
    }

    public static Grain of(String label) {
        if (Captions.isDigits(label) && label.length() <= LONGEST_COUNT) {
            return label.length() == 4 && Serials.isYear(Integer.parseInt(label)) ? YEAR : COUNT;
        }
        Optional<Dates.DateReadings> date = Dates.read(label);
        if (date.isPresent()) {
            return date.get().wholeMonth() ? MONTH : DAY;
        }
        String plain = CalendarNames.plain(label);
        if (YEARLY.matcher(plain).matches()) {
            return YEAR;
        }
        if (QUARTERLY.matcher(plain).matches()) {
            return QUARTER;
        }
        if (HALF_YEARLY.matcher(plain).matches()) {
            return HALF_YEAR;
        }
        if (WEEKLY.matcher(plain).matches()) {
            return WEEK;
        }
        Matcher named = MONTH_AND_NUMBER.matcher(plain);
        if (MONTHLY.matcher(plain).matches()
                || named.matches() && CalendarNames.commonMonth(named.group(1)).isPresent()) {
            return MONTH;
        }
        if (COUNTED.matcher(plain).matches()) {
            return COUNT;
        }
        return CalendarNames.commonMonth(plain.replace(".", "")).isPresent() ? MONTH : NONE;
    }

    /** The same, but it also knows the bare names of months in many languages, which takes longer to start. */
    public static Grain ofAnyLanguage(String label) {
        Grain grain = of(label);
        return grain == NONE && CalendarNames.monthAlone(label).isPresent() ? MONTH : grain;
    }

    /** The length that a word such as the "KW" of "KW 17" names. */
    static Optional<PeriodLength> ofWord(String word) {
        if (word.matches(WEEK_WORD)) {
            return Optional.of(PeriodLength.WEEK);
        }
        if (word.matches(QUARTER_WORD)) {
            return Optional.of(PeriodLength.QUARTER);
        }
        return Optional.of(PeriodLength.MONTH).filter(month -> word.matches(MONTH_WORD));
    }

    public boolean isCalendar() {
        return this != COUNT && this != NONE;
    }
}
