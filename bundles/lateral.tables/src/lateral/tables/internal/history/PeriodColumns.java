package lateral.tables.internal.history;

import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.values.NumberReader;

/** Finds the columns that say which period a row is: usually one, none, or several for such as year and week. */
final class PeriodColumns {
    private static final Pattern WORD_FIRST = Pattern.compile("(?<word>\\p{L}+)[ _:.]+(?<period>.+)");
    private static final Pattern WORD_LAST = Pattern.compile("(?<period>.+)[ _](?<word>\\p{L}+)");

    private PeriodColumns() {}

    /** @param spare the columns that belong to no warehouse */
    static List<Integer> find(InputTable table, List<Integer> spare) {
        IntFunction<ColumnRole> role = column -> ColumnRole.of(table.header(column));
        List<Integer> named = where(spare, column -> role.apply(column).isPeriod());
        IntPredicate dated = column -> table.sample(column).stream().anyMatch(Dates::isDate);
        List<Integer> dates = where(named.isEmpty() ? spare : named, dated);
        if (!dates.isEmpty()) {
            return where(spare, column -> column == dates.get(0) || role.apply(column) == ColumnRole.TIME);
        }
        if (!named.isEmpty()) {
            List<Integer> otherDates = where(spare, dated);
            return otherDates.isEmpty() ? named : otherDates.subList(0, 1);
        }
        return where(spare, column -> column == 0 && isLabelling(table.sample(0)));
    }

    /** The period that a header names: "2024-01" for "2024-01 (pcs)" and for "Sales 2024-01". */
    static String inHeader(String header) {
        String bare = Captions.withoutUnit(header);
        return Stream.of(WORD_FIRST, WORD_LAST)
                .map(form -> form.matcher(bare))
                .filter(Matcher::matches)
                .filter(parts ->
                        EnumSet.of(ColumnRole.QUANTITY, ColumnRole.SALES).contains(ColumnRole.of(parts.group("word"))))
                .map(parts -> parts.group("period"))
                .filter(period -> Grain.of(period).isCalendar())
                .findFirst()
                .orElse(bare);
    }

    static Grain grainOfHeader(String header) {
        return Grain.of(inHeader(header));
    }

    private static List<Integer> where(List<Integer> columns, IntPredicate test) {
        return columns.stream().filter(test::test).toList();
    }

    /** Numbers under an unknown header may be the demand of an unknown warehouse, unless they count the rows. */
    private static boolean isLabelling(List<String> cells) {
        if (cells.stream().noneMatch(NumberReader::isNumber)) {
            return !cells.isEmpty();
        }
        long[] counts = cells.stream()
                .filter(cell -> cell.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .toArray();
        long breaks = IntStream.range(1, counts.length)
                .filter(index -> counts[index] != counts[index - 1] + 1)
                .count();
        // A long count may pass a new year.
        return counts.length > 1 && breaks <= counts.length / 8
                || cells.stream().filter(cell -> !NumberReader.isNumber(cell)).count() > counts.length;
    }
}
