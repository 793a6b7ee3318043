package lateral.tables.internal.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.CalendarEvent;
import lateral.core.series.Periods;
import lateral.tables.Omission;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.SpanCells;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/** Reads a calendar that has rows only for its events. All other periods and warehouses have none. */
final class EventList {

    private static final String LAST = "last";

    /** Under these headers a number is the size of an event, so that no row means 0. No row for a price does not. */
    private static final Pattern SIZE = Pattern.compile(
            "discount|promo|rebate|markdown|uplift|percentoff|rabatt|aktion|nachlass|remise|descuento|sconto|korting");

    private static final Pattern PRICE = Pattern.compile("price|preis|prix|precio|prezzo|prijs");
    private static final Pattern PERCENT = Pattern.compile("\\h?%$");

    private enum Content {
        YES,
        NAMES,
        SIZES,
        /** Numbers or noes, which only a calendar of all periods can have. */
        OTHER
    }

    private final Companion companion;
    private final InputTable table;
    private final SalesRecord sales;
    private final List<Integer> first;
    private final Optional<Integer> last;
    private final List<Integer> sites;
    private final Map<Integer, Content> others = new LinkedHashMap<>();

    private EventList(Companion companion, SalesRecord sales) {
        this.companion = companion;
        this.sales = sales;
        table = companion.table();
        sites = companion.named(HistoryRequest.WAREHOUSE);
        last = companion.named(LAST).stream()
                .findFirst()
                .or(() -> headed(SpanCells.LAST)
                        .filter(column -> headed(SpanCells.FIRST).isPresent()
                                || !companion.named(HistoryRequest.PERIOD).contains(column)));
        List<Integer> periods = companion.named(HistoryRequest.PERIOD).stream()
                .filter(column -> !last.equals(Optional.of(column)))
                .toList();
        first = periods.isEmpty() ? headed(SpanCells.FIRST).stream().toList() : periods;
        companion.free().stream()
                .filter(column -> !first.contains(column)
                        && !last.equals(Optional.of(column))
                        && !table.isOrigin(column)
                        && !table.header(column).isEmpty()
                        && !ColumnRole.of(table.header(column)).isPeriod())
                .forEach(column -> others.put(column, content(column)));
    }

    /** Nothing if the calendar is no such list. */
    static Optional<List<CalendarColumn>> read(Companion companion, SalesRecord sales) {
        EventList list = new EventList(companion, sales);
        if (list.first.isEmpty() || list.others.containsValue(Content.OTHER) && list.last.isEmpty()) {
            return Optional.empty();
        }
        SpanCells spans =
                new SpanCells(list.table, list.first, list.last, sales.series().periods());
        return !companion.named(LAST).isEmpty() || list.isList(spans)
                ? Optional.of(list.columns(spans))
                : Optional.empty();
    }

    private Optional<Integer> headed(Heading heading) {
        return IntStream.range(0, table.width())
                .filter(column -> heading.matches(table.header(column)) && !sites.contains(column))
                .boxed()
                .findFirst();
    }

    /** By the whole file, so that a column is the same thing for every product. */
    private Content content(int column) {
        List<String> texts = table.textsInFile(column).toList();
        if (texts.stream().allMatch(text -> text.equals("1") || Flags.of(text).equals(OptionalInt.of(1)))) {
            return Content.YES;
        }
        if (texts.stream()
                .anyMatch(text -> text.startsWith("#") || Flags.of(text).equals(OptionalInt.of(0)))) {
            return Content.OTHER;
        }
        if (texts.stream().allMatch(text -> text.equals("1") || !NumberReader.isNumber(text) && !text.endsWith("%"))) {
            return Content.NAMES;
        }
        String header = Captions.key(table.header(column));
        return SIZE.matcher(header).find() && !PRICE.matcher(header).find() && !texts.contains("0")
                ? Content.SIZES
                : Content.OTHER;
    }

    private boolean isList(SpanCells spans) {
        Periods history = sales.series().periods();
        int[] dated = Arrays.stream(table.bodyRows())
                .filter(row -> spans.peek(row).isPresent())
                .toArray();
        int[] past = Arrays.stream(dated)
                .filter(row -> spans.peek(row)
                        .filter(span ->
                                span.first() >= history.number(0) && span.first() <= history.number(history.size() - 1))
                        .isPresent())
                .toArray();
        if (dated.length == 0) {
            return false;
        }
        boolean marked = Arrays.stream(dated)
                .allMatch(row -> others.keySet().stream()
                        .anyMatch(column -> others.get(column) == Content.YES
                                && !table.text(row, column).isEmpty()));
        long cells =
                (long) history.size() * (sites.isEmpty() ? 1 : sales.series().warehouses().length);
        boolean gaps = marked && !others.containsValue(Content.OTHER) && past.length < cells;
        // Rows that each run from a start to an end may also be the months of a calendar of prices.
        long covered = Arrays.stream(past)
                .mapToObj(row -> spans.peek(row).orElseThrow())
                .flatMapToLong(span -> LongStream.rangeClosed(
                        span.first(),
                        others.containsValue(Content.OTHER)
                                ? Math.min(span.last(), history.number(history.size() - 1))
                                : span.first()))
                .distinct()
                .count();
        return gaps
                || 2 * covered <= history.size()
                || !others.containsValue(Content.OTHER) && isUneven(spans, dated, past.length);
    }

    /** Holidays fall in most months, but a calendar of months has them at even steps. */
    private boolean isUneven(SpanCells spans, int[] rows, int past) {
        Periods history = sales.series().periods();
        List<LocalDate> days = Arrays.stream(rows)
                .boxed()
                .flatMap(row -> spans.firstDay(row).stream())
                .distinct()
                .toList();
        return days.stream().map(LocalDate::getDayOfMonth).distinct().count() > 4
                && days.stream().map(LocalDate::getDayOfWeek).distinct().count() > 1
                && 2L * past * days.size() / rows.length
                        < ChronoUnit.DAYS.between(
                                history.firstDay(history.number(0)),
                                history.firstDay(history.number(history.size() - 1) + 1));
    }

    private List<CalendarColumn> columns(SpanCells spans) {
        table.problems().witness().uses(table, first, HistoryRequest.PERIOD);
        table.problems().witness().uses(table, last.stream().toList(), LAST);
        table.problems().witness().uses(table, sites, HistoryRequest.WAREHOUSE);
        int[] rows = new RowFilters(table, companion.request().options().where(), RowFilters.Absence.HARMLESS)
                .select(Body.rows(table, first, Captions::isTotal));
        List<Integer> facts = having(Content.YES, Content.SIZES);
        Optional<Integer> names = names();
        table.problems().witness().uses(table, facts, "value");
        table.problems().witness().uses(table, names.stream().toList(), "event");
        NumberReader numbers = new NumberReader(table, rows, facts).allowing(PERCENT);
        WarehouseLookup lookup = new WarehouseLookup(companion.request().names());
        Map<String, List<CalendarEvent>> events = new LinkedHashMap<>();
        String plain = names.map(table::header).orElse(facts.isEmpty() ? "listed" : table.header(facts.get(0)));
        for (int row : table.ledger().without(rows, row -> isStranger(row, lookup), Omission.OTHER_WAREHOUSE)) {
            spans.read(row).ifPresent(span -> {
                Map<String, Double> values = new LinkedHashMap<>();
                facts.stream()
                        .filter(column -> !table.text(row, column).isEmpty())
                        .forEach(column -> values.put(
                                table.header(column),
                                others.get(column) == Content.YES ? 1 : numbers.read(row, column)));
                String name = names.map(column -> table.text(row, column)).orElse("");
                OptionalInt site = table.text(row, sites).isEmpty()
                        ? OptionalInt.empty()
                        : OptionalInt.of(lookup.find(table.text(row, sites)));
                (values.isEmpty() ? Map.of(plain, 1.0) : values)
                        .forEach((header, value) -> events.computeIfAbsent(header, any -> new ArrayList<>())
                                .add(new CalendarEvent(name, span.first(), span.last(), site, value)));
            });
        }
        report(events.keySet(), rows.length);
        return events.entrySet().stream()
                .flatMap(column -> CalendarEvent.columns(column.getKey(), column.getValue(), sales.series()).stream())
                .toList();
    }

    /** The column that names the events. Other columns of text are reported. */
    private Optional<Integer> names() {
        List<Integer> texts = having(Content.NAMES);
        Optional<Integer> names = texts.stream()
                .filter(column -> !RowState.isHeader(table.header(column)))
                .findFirst();
        for (int column : texts) {
            if (RowState.isHeader(table.header(column))) {
                RowFilters.warnOfStates(table, column);
            } else if (!names.equals(Optional.of(column))) {
                table.problems()
                        .note(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                () -> "The column " + Words.quote(table.header(column)) + " is not used.");
            }
        }
        return names;
    }

    private List<Integer> having(Content... kinds) {
        return others.keySet().stream()
                .filter(column -> List.of(kinds).contains(others.get(column)))
                .toList();
    }

    /** A chain's list may well have other stores. */
    private boolean isStranger(int row, WarehouseLookup lookup) {
        String name = table.text(row, sites);
        boolean stranger = !name.isEmpty() && lookup.find(name) == WarehouseLookup.NONE;
        if (stranger && !companion.request().file().clauses().skipsUnknown()) {
            table.problems()
                    .note(
                            TableCode.TABLE_UNKNOWN_WAREHOUSE,
                            table.position(row, sites.get(0)),
                            () -> "Left out " + table.line(row) + ", since " + Words.quote(name)
                                    + " is not a warehouse of the model." + lookup.advice(name));
        }
        return stranger;
    }

    private void report(Set<String> headers, int count) {
        table.problems()
                .note(
                        TableCode.CALENDAR_LIST,
                        table.headerPosition(first.get(0)),
                        () -> "The calendar lists only special days: " + Words.count(count, "row") + " of "
                                + Words.list(List.copyOf(headers))
                                + ". All other periods have none, also after the last row."
                                + (having(Content.SIZES).isEmpty()
                                        ? ""
                                        : " Of several sizes in a period, the largest counts."));
        if (table.hasFilledProducts()) {
            table.problems()
                    .warning(
                            TableCode.TABLE_FILLED_LABEL,
                            table.headerPosition(first.get(0)),
                            () ->
                                    "An event without a product counts for the product above it, not for all. Give each row its product.");
        }
        having(Content.OTHER)
                .forEach(
                        column -> table.problems()
                                .warning(
                                        TableCode.TABLE_EXTRA_COLUMN,
                                        table.headerPosition(column),
                                        () -> "The column " + Words.quote(table.header(column))
                                                + " is not used, and every row counts as an event, since a list of events does not say what it is at other times. Give it a row for every period, or leave rows out with 'where'."));
    }
}
