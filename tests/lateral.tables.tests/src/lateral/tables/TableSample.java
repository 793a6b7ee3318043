package lateral.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.demand.History;

/** A clean sample of each kind of table, and what it means. The last cell of its first row of data is 1234.5. */
enum TableSample {
    WAREHOUSES(
            "Köln {HOLDING=1.5, CAPACITY=1234.5}; St. Pauli {HOLDING=0.25, CAPACITY=25000.0}; Berlin {HOLDING=2.0}",
            "name|holding|capacity",
            "Köln|1.5|1234.5",
            "St. Pauli|0.25|25000",
            "Berlin|2|"),
    ROUTE_LIST(
            "0>2 1234.5; 1>0 Infinity; 2>0 2000.0",
            "from|to|cost",
            "Köln|Berlin|1234.5",
            "Berlin|Köln|2000",
            "St. Pauli|Köln|closed"),
    ROUTE_MATRIX(
            "0>1 1.5; 0>2 1234.5; 1>2 Infinity; 2>0 3000.0; 2>1 4.0",
            "from|Köln|St. Pauli|Berlin",
            "Köln|0|1.5|1234.5",
            "St. Pauli||0|closed",
            "Berlin|3000|4|0"),
    WIDE_HISTORY(
            "2024-01-30 0=3.0 1=900.0 2=1234.5; 2024-01-31 0=4.25 1=1100.0 2=12.0; 2024-02-01 0=5.0 1=0.0 2=7.0",
            "date|Köln|St. Pauli|Berlin",
            "2024-01-30|3|900|1234.5",
            "2024-01-31|4.25|1100|12",
            "2024-02-01|5|0|7"),
    HISTORY_ACROSS(
            "2024-01-29 0=3.0 1=900.0 2=5.0; 2024-01-30 0=4.25 1=1100.0 2=12.0; 2024-01-31 0=1234.5 1=0.0 2=7.0",
            "store|2024-01-29|2024-01-30|2024-01-31",
            "Köln|3|4.25|1234.5",
            "St. Pauli|900|1100|0",
            "Berlin|5|12|7"),
    LONG_HISTORY(
            "2024-01-30 0=1238.5 1=0.0 2=3.0; 2024-01-31 0=0.0 1=7000.0 2=0.0",
            "day|store|units",
            "2024-01-30|Köln|1234.5",
            "2024-01-31|St. Pauli|7000",
            "2024-01-30|Berlin|3",
            "2024-01-30|Köln|4"),
    OBSERVATION(
            "0 1300.0 1234.5; 2 90.0 120.0; 1 70.0 0.5",
            "name|stock|demand",
            "Köln|1300|1234.5",
            "Berlin|90|120",
            "St. Pauli|70|0.5"),
    POLICY("0 1234.5; 2 9000.0; 1 70.0", "name|level", "Köln|1234.5", "Berlin|9000", "St. Pauli|70");

    static final Names NAMES = new Names(List.of("Köln", "St. Pauli", "Berlin"));
    static final Set<Integer> ALL = Set.of(0, 1, 2);

    final String meaning;
    private final List<String> lines;

    TableSample(String meaning, String... lines) {
        this.meaning = meaning;
        this.lines = List.of(lines);
    }

    /** A copy to change. */
    List<List<String>> rows() {
        return lines.stream()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split("\\|", -1))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    String csv() {
        return Form.join(rows(), ",");
    }

    /** Reads a file and spells out what it means. */
    Reading<String> read(TableFile file) {
        return switch (this) {
            case WAREHOUSES ->
                spell(
                        TableReader.warehouses(file, Set.of(), Progress.NONE),
                        rows -> rows.stream().map(TableSample::warehouse));
            case ROUTE_LIST, ROUTE_MATRIX ->
                spell(TableReader.routes(file, NAMES, Set.of(), Progress.NONE), TableSample::routes);
            case WIDE_HISTORY, HISTORY_ACROSS -> spell(history(file, NAMES, ALL), TableSample::periods);
            case LONG_HISTORY -> spell(history(sales(file, "day"), NAMES, ALL), TableSample::periods);
            case OBSERVATION ->
                spell(
                        TableReader.observation(file, NAMES, Progress.NONE),
                        rows -> rows.stream()
                                .map(row -> row.warehouse().value() + " "
                                        + row.stock().value() + " "
                                        + row.demand().value()));
            case POLICY ->
                spell(
                        TableReader.policy(file, NAMES, Progress.NONE),
                        rows -> rows.stream()
                                .map(row -> row.warehouse().value() + " "
                                        + row.level().value()));
        };
    }

    static <T> Reading<String> spell(Reading<T> reading, Function<T, Stream<String>> parts) {
        return new Reading<>(
                reading.value().map(value -> parts.apply(value).collect(Collectors.joining("; "))), reading.problems());
    }

    private static String warehouse(WarehouseRow row) {
        return row.name().value()
                + row.numbers().entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue().value())
                        .collect(Collectors.joining(", ", " {", "}"))
                + Optional.ofNullable(row.texts().get(WarehouseRow.Field.DEMAND))
                        .map(text -> " " + text.value())
                        .orElse("");
    }

    static Stream<String> routes(RouteTable routes) {
        return IntStream.range(0, routes.size())
                .mapToObj(route -> routes.from(route) + ">" + routes.to(route) + " " + routes.cost(route))
                .sorted();
    }

    static Stream<String> periods(HistoryTable table) {
        History history = table.history();
        return IntStream.range(0, history.periods().size())
                .mapToObj(period -> history.periods().get(period)
                        + IntStream.range(0, history.columnCount())
                                .mapToObj(column ->
                                        " " + history.warehouse(column) + "=" + history.demand(period, column))
                                .collect(Collectors.joining()));
    }

    static TableFile sales(TableFile file, String period) {
        return file.withColumns("period", List.of(period))
                .withColumns("warehouse", List.of("store"))
                .withColumns("demand", List.of("units"));
    }

    static Reading<HistoryTable> history(TableFile file, Names names, Set<Integer> served) {
        return TableReader.history(file, HistoryOptions.NONE, names, served, Progress.NONE);
    }
}
