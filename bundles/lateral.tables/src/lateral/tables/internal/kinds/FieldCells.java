package lateral.tables.internal.kinds;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.tables.TableCell;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.values.NumberReader;

/** Reads the fields of a warehouse from the rows of any table that has columns for them. */
final class FieldCells {

    static final Pattern WORDS_AT_END = Pattern.compile("[\\h\\p{L}]+$");

    private static final Pattern PERCENT = Pattern.compile("\\h?%$");

    private static final Pattern LAW = Pattern.compile("(\\p{L}+\\h*\\(.*\\))([\\h\\p{L}]*)");

    /** Longer numbers are the ways in which programs write a date. */
    private static final Pattern COUNT = Pattern.compile("[-+]?\\d{1,4}(?:[.,]\\d+)?");

    /** A number of periods, a share or a place says nothing about how the table writes its quantities. */
    private static final Set<Field> QUANTITIES = EnumSet.of(
            Field.ORDERING,
            Field.HOLDING,
            Field.SHORTAGE,
            Field.STOCK,
            Field.CAPACITY,
            Field.DEMAND,
            Field.SETUP,
            Field.MINIMUM,
            Field.MULTIPLE,
            Field.DISPLAY);

    private static final Set<Field> DAYS = EnumSet.of(Field.NEXTORDER, Field.OPENS, Field.CLOSES);

    private final InputTable table;
    private final int[] rows;
    private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
    private final Optional<Integer> spreadColumn;
    private final boolean variance;
    private final NumberReader numbers;
    private final Map<String, LocalDate> days;

    /** @param others further columns of numbers that the caller reads */
    FieldCells(InputTable table, int[] rows, Columns columns, Collection<Integer> others) {
        this.table = table;
        this.rows = rows;
        spreadColumn = columns.find(FieldHeadings.SD).or(() -> columns.find(FieldHeadings.VARIANCE));
        variance = columns.find(FieldHeadings.SD).isEmpty();
        for (Field field : Field.values()) {
            columns.find(FieldHeadings.of(field)).ifPresent(column -> fields.put(field, column));
        }
        numbers = new NumberReader(
                table,
                rows,
                Stream.of(columnsOf(QUANTITIES), spreadColumn.stream(), others.stream())
                        .flatMap(Function.identity())
                        .toList());
        days = CalendarDays.of(
                columnsOf(DAYS)
                        .flatMap(column -> Stream.concat(
                                Arrays.stream(rows).mapToObj(row -> table.text(row, column)),
                                table.dateEvidence(column).stream()))
                        .distinct()
                        .filter(text -> !text.isEmpty() && !COUNT.matcher(text).matches())
                        .toList(),
                table.problems());
    }

    NumberReader numbers() {
        return numbers;
    }

    WarehouseRow read(TableCell<String> name, int row) {
        Map<Field, TableCell<Double>> values = new EnumMap<>(Field.class);
        Map<Field, TableCell<String>> texts = new EnumMap<>(Field.class);
        Map<Field, TimeSpan> units = new EnumMap<>(Field.class);
        fields.forEach((field, column) -> {
            if (numbers.isLeftOut(row, column)) {
                return;
            }
            text(field, row, column)
                    .ifPresentOrElse(
                            text -> texts.put(field, table.cell(text, row, column)),
                            () -> number(field, row, column).ifPresent(value -> values.put(field, value)));
            if (field == Field.LEADTIME || field == Field.REVIEW) {
                Matcher law = LAW.matcher(table.text(row, column));
                TimeSpan.in(law.matches() ? law.group(2) : table.text(row, column))
                        .or(() -> TimeSpan.in(table.header(column)))
                        .ifPresent(unit -> units.put(field, unit));
            }
        });
        spreadColumn.flatMap(column -> normal(values, row, column)).ifPresent(law -> texts.put(Field.DEMAND, law));
        return new WarehouseRow(
                name,
                Collections.unmodifiableMap(values),
                Collections.unmodifiableMap(texts),
                Collections.unmodifiableMap(units));
    }

    private Stream<Integer> columnsOf(Set<Field> kinds) {
        return kinds.stream().flatMap(field -> Stream.ofNullable(fields.get(field)));
    }

    /** Empty if the cell has to be a number. */
    private Optional<String> text(Field field, int row, int column) {
        String text = table.text(row, column);
        if (table.spreadsheetError(row, column).isPresent()) {
            return Optional.empty();
        }
        // A week or a month stays as it is written, since it may span several periods.
        String day = days.containsKey(text) && (Grain.of(text) == Grain.DAY || NumberReader.isNumber(text))
                ? days.get(text).toString()
                : text;
        return switch (field) {
            // The language would take the date 2024-01-05 for a subtraction.
            case DEMAND -> Optional.of(text).filter(any -> !NumberReader.isNumber(text) && !Dates.isDate(text));
            case LEADTIME ->
                Optional.of(LAW.matcher(text)).filter(Matcher::matches).map(law -> law.group(1));
            case REVIEW -> Optional.of(text).filter(any -> Character.isLetter(text.charAt(0)));
            case NEXTORDER ->
                Optional.of(day).filter(any -> !COUNT.matcher(text).matches());
            case OPENS, CLOSES -> Optional.of(day);
            case LIKE, REPLACES, SOURCE -> Optional.of(text);
            default -> Optional.empty();
        };
    }

    private Optional<TableCell<Double>> number(Field field, int row, int column) {
        return switch (field) {
            case LATITUDE, LONGITUDE, NEXTORDER -> numbers.small(row, column);
            case LEADTIME, REVIEW ->
                (TimeSpan.in(table.text(row, column)).isPresent()
                                ? new NumberReader(table, rows, List.of()).allowing(WORDS_AT_END)
                                : numbers)
                        .small(row, column);
            case FILLRATE -> share(row, column);
            default -> numbers.cell(row, column);
        };
    }

    /** A workbook stores 98% as 0.98, so a header in percent speaks only of the numbers above 1. */
    private Optional<TableCell<Double>> share(int row, int column) {
        return new NumberReader(table, rows, List.of())
                .allowing(PERCENT)
                .small(row, column)
                .map(cell -> {
                    boolean percent = PERCENT.matcher(table.text(row, column)).find()
                            || table.header(column).contains("%") && cell.value() > 1;
                    return percent
                            ? new TableCell<>(
                                    BigDecimal.valueOf(cell.value())
                                            .movePointLeft(2)
                                            .doubleValue(),
                                    cell.position())
                            : cell;
                });
    }

    /** A mean and a spread make a normal law, which takes the place of the mean among the values. */
    private Optional<TableCell<String>> normal(Map<Field, TableCell<Double>> values, int row, int column) {
        if (numbers.isLeftOut(row, column)) {
            return Optional.empty();
        }
        double spread = numbers.read(row, column);
        if (spread < 0) {
            table.problems()
                    .error(
                            TableCode.TABLE_NUMBER,
                            table.position(row, column),
                            () -> table.describe(row, column) + " is negative. Write zero or more.");
        } else if (spread > 0 && !values.containsKey(Field.DEMAND)) {
            table.problems()
                    .warning(
                            TableCode.TABLE_EXTRA_COLUMN,
                            table.position(row, column),
                            () -> table.describe(row, column)
                                    + " is not used, since its row has no number for the mean demand. Add one under 'demand'.");
        } else if (spread > 0) {
            TableCell<Double> mean = values.remove(Field.DEMAND);
            String law = "normal(" + NumberReader.plain(mean.value()) + ", "
                    + NumberReader.plain(variance ? Math.sqrt(spread) : spread) + ")";
            return Optional.of(new TableCell<>(law, mean.position()));
        }
        return Optional.empty();
    }
}
