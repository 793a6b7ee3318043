package lateral.tables.internal.history;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.values.NumberReader;

/** Knows the header of a history whose columns the model does not name: it has warehouses, or periods. */
record HeaderScores(WarehouseLookup lookup, boolean anyNames) implements Vocabulary {
    /** What one warehouse counts. Lesser signs are worth less than two, so that a title cannot outscore a header. */
    static final int NAME = 100;

    /** More cells than these change no decision. */
    private static final int JUDGED = 60;

    private static final Pattern MONTH = Pattern.compile("\\d\\d?\\.20\\d\\d|20\\d\\d\\.\\d\\d");

    @Override
    public int score(List<String> row) {
        List<String> filled =
                row.stream().filter(cell -> !cell.isEmpty()).limit(JUDGED).toList();
        int named = NAME * lookup.count(row);
        // Most rows are data, and judging each of them would slow every start.
        boolean data =
                filled.size() < 2 || !row.get(0).isEmpty() && filled.stream().allMatch(Captions::startsWithDigit);
        return data ? named : Math.max(named, Math.max(asPeriods(row, filled), anyNames ? asNames(filled) : 0));
    }

    private int asPeriods(List<String> row, List<String> filled) {
        List<String> numbers = filled.stream()
                .filter(cell ->
                        NumberReader.isNumber(cell) && !MONTH.matcher(cell).matches())
                .toList();
        if (!numbers.isEmpty() && (NumberReader.isNumber(row.get(0)) || !isCounting(numbers))) {
            return 0;
        }
        boolean cornered = filled.stream().limit(2).anyMatch(cell -> ColumnRole.of(cell) == ColumnRole.WAREHOUSE);
        if (!numbers.isEmpty()) {
            return cornered ? NAME * row.size() : NAME;
        }
        int periods = filled.stream()
                .filter(cell -> lookup.findHeader(cell) == WarehouseLookup.NONE)
                .map(PeriodColumns::inHeader)
                .map(cornered || row.get(0).isEmpty() ? Grain::ofAnyLanguage : Grain::of)
                .filter(grain -> grain != Grain.NONE)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .values()
                .stream()
                .mapToInt(Long::intValue)
                .max()
                .orElse(0);
        boolean several = periods > 2 && 2 * periods >= filled.size();
        boolean sales = filled.size() > 2
                && filled.stream().map(ColumnRole::of).anyMatch(ColumnRole.WAREHOUSE::equals)
                && filled.stream().map(ColumnRole::of).anyMatch(ColumnRole::isPeriod)
                && filled.stream().noneMatch(Dates::isDate);
        return several ? NAME * row.size() : periods > 1 || sales || cornered && filled.size() > 2 ? NAME : 0;
    }

    /** Whether most numbers are one more than the last, or one less, or a week more. */
    private static boolean isCounting(List<String> numbers) {
        long[] counts = numbers.stream()
                .filter(cell -> cell.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .toArray();
        return counts.length == numbers.size()
                && counts.length > 1
                && LongStream.of(1, -1, 7)
                        .anyMatch(step -> 3
                                        * IntStream.range(1, counts.length)
                                                .filter(index -> counts[index] - counts[index - 1] == step)
                                                .count()
                                >= 2 * (counts.length - 1L));
    }

    private static int asNames(List<String> filled) {
        if (filled.stream().limit(2).map(ColumnRole::of).anyMatch(ColumnRole::isPeriod)) {
            return NAME + filled.size();
        }
        return filled.stream().noneMatch(cell -> NumberReader.isNumber(cell) || Dates.isDate(cell)) ? filled.size() : 0;
    }
}
