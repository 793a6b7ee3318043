package lateral.tables.internal.kinds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.values.NumberReader;

/** Reads a table with a row per warehouse, in which all but the name is optional. */
public final class WarehouseReader {
    private static final Heading SD = Heading.of("sd")
            .or(Stream.of("sd, std, stdev, std dev, standard deviation, deviation, sigma, σ, Standardabweichung, Stdabw"
                            .split(", "))
                    .map(word ->
                            "demand %1$s, %1$s demand, %1$s of demand, Bedarf %1$s, %1$s Bedarf, %1$s".formatted(word))
                    .collect(Collectors.joining(", ")))
            .or("écart type, écart type demande, desviación estándar, desviación típica, deviazione standard");
    private static final Pattern WORDS_AT_END = Pattern.compile("[\\h\\p{L}]+$");
    private static final Pattern PERCENT = Pattern.compile("\\h?%$");
    private static final Heading VARIANCE =
            Heading.of("variance").or("demand variance, demand var, variance of demand, Varianz");
    private static final Set<Field> OPT_IN = Set.of(Field.LEADTIME, Field.FILLRATE);
    private static final List<Heading> HEADINGS = Stream.of(
                    Stream.of(Heading.NAME),
                    Stream.of(Field.values())
                            .filter(field -> !OPT_IN.contains(field))
                            .map(WarehouseReader::heading),
                    Stream.of(SD, VARIANCE))
            .flatMap(Function.identity())
            .toList();

    private final InputTable table;
    private final List<Integer> nameColumns;
    private final int nameColumn;
    private final Optional<Integer> spreadColumn;
    private final boolean variance;
    private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
    private final int[] rows;
    private final NumberReader numbers;

    private WarehouseReader(InputTable table, TableFile file, Set<String> words) {
        this.table = table;
        Columns columns = optIn(file, words).beside(HEADINGS);
        nameColumns = columns.requireKey(Heading.NAME);
        nameColumn = nameColumns.get(0);
        spreadColumn = columns.find(SD).or(() -> columns.find(VARIANCE));
        variance = columns.find(SD).isEmpty();
        List<Integer> quantities = new ArrayList<>();
        for (Field field : Field.values()) {
            columns.find(heading(field)).ifPresent(column -> {
                fields.put(field, column);
                if (!isCoordinate(field) && !OPT_IN.contains(field)) {
                    quantities.add(column);
                }
            });
        }
        spreadColumn.ifPresent(quantities::add);
        columns.reportUnused();
        rows = RowFilters.passing(table, file, Body.rows(table, nameColumns, Captions::isTotal));
        numbers = new NumberReader(table, rows, quantities);
    }

    public static List<WarehouseRow> read(TableFile file, Set<String> words, Problems problems) {
        return new WarehouseReader(TableOpener.open(file, Columns.vocabulary(HEADINGS, file), problems), file, words)
                .warehouses();
    }

    private OptInColumns optIn(TableFile file, Set<String> words) {
        OptInColumns columns = new OptInColumns(table, file);
        Heading leadTime = heading(Field.LEADTIME);
        if (words.contains("repeating") || words.contains(leadTime.name())) {
            columns.offer(leadTime, words.contains(leadTime.name()));
        } else {
            columns.decline(leadTime, "Lead times count only under 'horizon repeating'.");
        }
        // Without a shortage cost, nothing but a fill rate can make the warehouses complete.
        Heading shortage = heading(Field.SHORTAGE).namedIn(file);
        boolean unpriced =
                !words.contains(shortage.name()) && table.headers().stream().noneMatch(shortage::matches);
        columns.offer(heading(Field.FILLRATE), unpriced || words.contains("fillrate"));
        return columns;
    }

    private static Heading heading(Field field) {
        return switch (field) {
            case ORDERING ->
                Heading.of("ordering")
                        .or("ordering cost, order cost, purchase cost, Bestellkosten, coût de commande,"
                                + " coût d'achat, coste de pedido");
            case HOLDING ->
                Heading.of("holding")
                        .or("holding cost, holding costs, carrying cost, storage cost, overage cost,"
                                + " inventory holding cost, Lagerkosten, Lagerhaltungskosten, coût de stockage,"
                                + " coût de possession, coste de almacenamiento, costo de almacenamiento");
            case SHORTAGE ->
                Heading.of("shortage")
                        .or("shortage cost, shortage costs, stockout cost, stockout costs, stockout penalty,"
                                + " out of stock cost, shortage penalty, penalty cost, lost sale cost, lost sales cost,"
                                + " backorder cost, underage cost, Fehlmengenkosten, coût de rupture, coût de pénurie,"
                                + " coste de rotura, costo de faltante");
            case STOCK -> Heading.STOCK;
            case CAPACITY ->
                Heading.of("capacity")
                        .or(
                                "max stock, maximum stock, stock max, stock maximum, max stock level, maximum stock level, stock limit,"
                                        + " max inventory, maximum inventory, max capacity, storage capacity, stock capacity,"
                                        + " Kapazität, Lagerkapazität, Höchstbestand, Maximalbestand, max Bestand, capacité,"
                                        + " stock maximal, capacidad, stock máximo, capacità");
            case LATITUDE -> Heading.of("latitude").or("lat, Breitengrad, latitud");
            case LONGITUDE -> Heading.of("longitude").or("lon, lng, long, Längengrad, longitud");
            case DEMAND -> Heading.DEMAND;
            case LEADTIME ->
                Heading.of("leadtime")
                        .or(
                                "lead time periods, lead time in periods, supplier lead time, replenishment lead time, order lead time, delivery time,"
                                        + " Lieferzeit, Wiederbeschaffungszeit, délai de livraison, délai d'approvisionnement, plazo de entrega,"
                                        + " tiempo de entrega, tempo di consegna, levertijd");
            case FILLRATE ->
                Heading.of("fillrate")
                        .or(
                                "target fill rate, fill rate target, min fill rate, minimum fill rate, Lieferbereitschaft, Lieferbereitschaftsgrad,"
                                        + " Beta Servicegrad, taux de service, tasa de servicio, tasa de cumplimiento, vulgraad");
        };
    }

    private static boolean isCoordinate(Field field) {
        return field == Field.LATITUDE || field == Field.LONGITUDE;
    }

    private List<WarehouseRow> warehouses() {
        List<WarehouseRow> warehouses = new ArrayList<>();
        FirstRows<String> seen = new FirstRows<>(table, nameColumn);
        for (int row : rows) {
            table.label(row, nameColumn)
                    .map(first -> Names.normalize(table.text(row, nameColumns)))
                    .filter(name -> seen.claim(name, row))
                    .ifPresent(name -> warehouses.add(warehouse(name, row)));
        }
        if (rows.length > 1 && !table.problems().failed()) {
            checkLastRow(warehouses);
        }
        return List.copyOf(warehouses);
    }

    /** Any text is a valid name, so a total or a footnote with an unusual label would become a warehouse. */
    private void checkLastRow(List<WarehouseRow> warehouses) {
        int row = rows[rows.length - 1];
        String taken = table.describe(row, nameColumn) + " was taken as a warehouse, although ";
        String cure = " Remove the row if it is none.";
        if (numbers.endsWithSum()) {
            table.problems()
                    .warning(
                            TableCode.TABLE_LAST_ROW,
                            table.position(row, nameColumn),
                            () -> taken + "its row is the sum of the others." + cure);
        } else if (warehouses.stream().takeWhile(WarehouseReader::hasValues).count() == rows.length - 1) {
            table.problems()
                    .note(
                            TableCode.TABLE_LAST_ROW,
                            table.position(row, nameColumn),
                            () -> taken + "it alone has no values." + cure);
        }
    }

    private static boolean hasValues(WarehouseRow warehouse) {
        return !warehouse.numbers().isEmpty() || warehouse.demandText().isPresent();
    }

    private WarehouseRow warehouse(String name, int row) {
        Map<Field, TableCell<Double>> values = new EnumMap<>(Field.class);
        Optional<TableCell<String>> demand = Optional.empty();
        for (Map.Entry<Field, Integer> entry : fields.entrySet()) {
            Field field = entry.getKey();
            int column = entry.getValue();
            String text = table.text(row, column);
            if (numbers.isLeftOut(row, column)) {
                continue;
            }
            if (field == Field.DEMAND && isLanguage(row, column)) {
                demand = Optional.of(table.cell(text, row, column));
            } else {
                number(field, row, column).ifPresent(value -> values.put(field, value));
            }
        }
        Optional<TableCell<String>> normal = spreadColumn.flatMap(column -> normal(values, row, column));
        return new WarehouseRow(
                table.cell(name, row, nameColumn),
                Collections.unmodifiableMap(values),
                normal.isPresent() ? normal : demand,
                Optional.ofNullable(fields.get(Field.LEADTIME))
                        .flatMap(column ->
                                TimeSpan.in(table.text(row, column)).or(() -> TimeSpan.in(table.header(column)))));
    }

    private Optional<TableCell<Double>> number(Field field, int row, int column) {
        return switch (field) {
            case LATITUDE, LONGITUDE -> numbers.small(row, column);
            case LEADTIME ->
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

    /** The language would take the date 2024-01-05 for a subtraction. */
    private boolean isLanguage(int row, int column) {
        String text = table.text(row, column);
        return !NumberReader.isNumber(text)
                && !Dates.isDate(text)
                && table.spreadsheetError(row, column).isEmpty();
    }
}
