package lateral.tables.internal.stock;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.Omission;
import lateral.tables.TableCure;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.rows.ItemTotals;

/** Keeps each warehouse's latest count, where an export has those of several days. */
final class LatestCounts {
    private static final String DATE = "date";
    private static final Pattern OF_A_COUNT = Pattern.compile(
            ".*(?:snapshot|asof|asat|stichtag|report|extract|export).*|(?:stock|count|inventory|balance|bestands)dat(?:e|um)|stand");

    /** The date of a lot or of a movement, which says nothing about the age of the figure. */
    private static final Pattern OF_A_LOT = Pattern.compile(
            ".*(?:last|recei|produc|manuf|mfg|creat|modif|updat|chang|order|purchas|arriv|deliver|due|expir|eingang|herstell|letzte).*");

    private static final Pattern PLACE = Pattern.compile(
            "bin|lot|batch|serial|shelf|pallet|location|zone|aisle|rack|slot|.*platz|charge|fach|emplacement|lote|ubicacion");

    private final ExportRows export;
    private final InputTable table;
    private final int column;
    private final Map<String, LocalDate> days;
    private final Map<Integer, LocalDate> latest = new HashMap<>();

    private LatestCounts(ExportRows export, int column) {
        this.export = export;
        this.column = column;
        table = export.table();
        days = days(table, export.rows(), column);
    }

    static void keep(ExportRows export) {
        InputTable table = export.table();
        IntFunction<String> key = column -> Captions.key(table.header(column));
        IntPredicate dated = column -> export.table().sample(column).stream().anyMatch(CalendarDays::mayBeDay);
        boolean evident = export.spare().stream()
                .anyMatch(column -> OF_A_COUNT.matcher(key.apply(column)).matches() && dated.test(column));
        export.column(
                        DATE,
                        column -> evident
                                ? OF_A_COUNT.matcher(key.apply(column)).matches() && dated.test(column)
                                : !OF_A_LOT.matcher(key.apply(column)).matches()
                                        && (ColumnRole.of(table.header(column)).isPeriod()
                                                || table.sample(column).stream().anyMatch(Dates::isDate)))
                .or(() -> IntStream.range(0, table.headers().size())
                        .filter(table::isOrigin)
                        .filter(column ->
                                !export.file().columns(ExportRows.SUMMED).contains(table.header(column))
                                        && table.sample(column).stream().anyMatch(Dates::isDate))
                        .boxed()
                        .findFirst())
                .ifPresent(column -> new LatestCounts(export, column).apply(evident));
    }

    /** The day of each text that names one for certain. */
    static Map<String, LocalDate> days(InputTable table, int[] rows, int column) {
        return CalendarDays.of(
                Stream.concat(
                                Arrays.stream(rows).mapToObj(row -> table.text(row, column)),
                                table.dateEvidence(column).stream())
                        .distinct()
                        .toList(),
                table.problems());
    }

    private void apply(boolean evident) {
        int[] dated = Arrays.stream(export.rows())
                .filter(row -> !text(row).isEmpty() && !ItemTotals.mayBeTotal(text(row)))
                .toArray();
        boolean named = export.isNamed(DATE);
        boolean several = hasTwoTexts(dated, row -> "");
        OptionalInt unreadable =
                Arrays.stream(dated).filter(row -> !days.containsKey(text(row))).findFirst();
        if (unreadable.isPresent()) {
            if (several) {
                report(
                        named ? Severity.ERROR : Severity.WARNING,
                        unreadable.getAsInt(),
                        "A warehouse has rows of several dates, but " + table.describe(unreadable.getAsInt(), column)
                                + " is no certain date, so the latest is unknown"
                                + (named ? "" : " and all were added up")
                                + ". Write year-month-day, or pick one with 'where'.",
                        List.of());
            }
            return;
        }
        Arrays.stream(dated)
                .forEach(row -> latest.merge(
                        export.number(row), days.get(text(row)), BinaryOperator.maxBy(Comparator.naturalOrder())));
        List<Integer> places = export.spare().stream()
                .filter(other -> ColumnRole.words(table.header(other)).stream().anyMatch(PLACE.asMatchPredicate()))
                .toList();
        OptionalInt earlier = Arrays.stream(dated).filter(this::isEarlier).findFirst();
        if (earlier.isEmpty()) {
            reportStale(dated, named || evident);
        } else if (!named && !evident && !places.isEmpty() && !hasTwoTexts(dated, row -> table.text(row, places))) {
            report(
                    Severity.INFO,
                    earlier.getAsInt(),
                    "The rows of a warehouse differ under " + Words.quote(table.header(column))
                            + ", but no bin or lot comes twice, so they were added up."
                            + " To keep only the latest date, add the option " + cures().get(0) + ".",
                    cures());
        } else {
            reportEarlier(earlier.getAsInt(), named, evident);
            export.leaveOut(this::isEarlier, Omission.EARLIER_COUNT);
            reportStale(dated, true);
        }
    }

    private String text(int row) {
        return table.text(row, column);
    }

    private boolean isEarlier(int row) {
        return days.containsKey(text(row)) && days.get(text(row)).isBefore(latest.get(export.number(row)));
    }

    /** Whether one thing at one warehouse has two dates. */
    private boolean hasTwoTexts(int[] rows, IntFunction<String> thing) {
        Map<String, String> first = new HashMap<>();
        return Arrays.stream(rows)
                .anyMatch(
                        row -> !first.computeIfAbsent(export.number(row) + " " + thing.apply(row), absent -> text(row))
                                .equals(text(row)));
    }

    /** Under a header such as "Quantity" the rows could as well be movements, whose sum is the stock. */
    private void reportEarlier(int row, boolean named, boolean evident) {
        boolean onHand = Heading.STOCK.matches(table.header(export.columns().require(ExportKind.ON_HAND)));
        if (!named) {
            report(
                    evident || onHand ? Severity.INFO : Severity.WARNING,
                    row,
                    "Only each warehouse's latest date under " + Words.quote(table.header(column))
                            + " counts, so rows such as " + table.line(row)
                            + " were left out. To confirm that, add the option " + cures().get(0)
                            + ". To add all up, add " + cures().get(1) + ".",
                    cures());
        }
    }

    /** Exports often have no row for a stock of zero, so an old count may be of something that has sold out since. */
    private void reportStale(int[] dated, boolean counts) {
        Optional<LocalDate> newest = days.values().stream().max(Comparator.naturalOrder());
        Arrays.stream(dated)
                .filter(row -> !isEarlier(row) && days.get(text(row)).isBefore(newest.orElseThrow()))
                .findFirst()
                .ifPresent(row -> {
                    TableCure cure = TableCure.where(
                            table.header(column),
                            true,
                            days.keySet().stream()
                                    .filter(text -> days.get(text).equals(newest.orElseThrow()))
                                    .sorted()
                                    .toList());
                    report(
                            counts && !export.isNamed(DATE) ? Severity.WARNING : Severity.INFO,
                            row,
                            "The count of " + table.describe(row, column) + " is used, although others are of "
                                    + newest.orElseThrow() + ". If a missing row means no stock, write " + cure
                                    + ". If it is right, add the option " + cures().get(0) + ".",
                            List.of(cure, cures().get(0)));
                });
    }

    private List<TableCure> cures() {
        return List.of(
                TableCure.option(DATE, table.header(column)),
                TableCure.option(ExportRows.SUMMED, table.header(column)));
    }

    private void report(Severity severity, int row, String message, List<TableCure> cures) {
        table.problems()
                .add(
                        TableCode.TABLE_COUNT_DATE,
                        severity,
                        Optional.of(table.position(row, column)),
                        () -> message,
                        cures);
    }
}
