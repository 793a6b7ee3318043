package lateral.dsl.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lateral.dsl.syntax.Token;
import lateral.model.InvPackage;
import lateral.model.Source;
import lateral.tables.TableClauses;
import lateral.tables.TableReader;

/** The tables that a model can read, with the options that each takes. */
public enum TableKind {
    WAREHOUSES(TableReader.WAREHOUSE_COLUMNS),
    ROUTES(TableReader.ROUTE_COLUMNS),
    HISTORY(TableReader.HISTORY_COLUMNS),
    AVAILABILITY(TableReader.AVAILABILITY_COLUMNS),
    FORECAST(TableReader.FORECAST_COLUMNS),
    CALENDAR(TableReader.CALENDAR_COLUMNS),
    POLICY(TableReader.POLICY_COLUMNS),
    OBSERVATION(TableReader.OBSERVATION_COLUMNS),
    INVENTORY(TableReader.INVENTORY_COLUMNS),
    ARRIVALS(TableReader.ARRIVAL_COLUMNS),
    PRODUCTS(TableReader.PRODUCT_COLUMNS),
    ASSORTMENT(TableReader.ASSORTMENT_COLUMNS),
    ADJUSTMENTS(TableReader.ADJUSTMENT_COLUMNS),
    SUPPLIERS(TableReader.SUPPLIER_COLUMNS);

    public static final String PRODUCT = "product";
    public static final String SHEET = "sheet";
    public static final String ENCODING = "encoding";
    /** Says what an empty cell of a history means. */
    public static final String EMPTY = "empty";

    /** The options that name no column, with the values that each may have. */
    public static final Map<String, List<String>> CHOICES = Map.of(
            EMPTY,
            List.of("zero"),
            TableClauses.DATED,
            List.of(TableClauses.START, TableClauses.END),
            TableClauses.UNKNOWN,
            List.of(TableClauses.SKIP));

    private final List<String> columns;

    TableKind(List<String> columns) {
        this.columns = columns;
    }

    /** The options that name columns. */
    public List<String> columns() {
        return isByProduct()
                ? Stream.concat(columns.stream(), Stream.of(PRODUCT)).distinct().toList()
                : columns;
    }

    /** Whether it may have rows for many products. */
    public boolean isByProduct() {
        return this != WAREHOUSES && this != ROUTES && this != PRODUCTS && this != SUPPLIERS;
    }

    /** Whether it also takes the name of each parameter as an option. */
    public boolean setsParameters() {
        return this == PRODUCTS || this == ASSORTMENT;
    }

    public List<String> options() {
        return Stream.of(
                        columns(),
                        List.of(SHEET, ENCODING),
                        this == HISTORY ? List.of(EMPTY, TableClauses.DATED) : List.<String>of(),
                        isByProduct() || this == PRODUCTS ? List.of(TableClauses.UNKNOWN) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    public static TableKind of(Source source) {
        return switch (source.eContainer().eClass().getClassifierID()) {
            case InvPackage.WAREHOUSE_IMPORT -> WAREHOUSES;
            case InvPackage.ROUTE_IMPORT -> ROUTES;
            case InvPackage.HISTORY_IMPORT -> HISTORY;
            case InvPackage.AVAILABILITY_IMPORT -> AVAILABILITY;
            case InvPackage.FORECAST_IMPORT -> FORECAST;
            case InvPackage.AUTO_FORECAST -> CALENDAR;
            case InvPackage.POLICY_DECLARATION -> POLICY;
            case InvPackage.OBSERVATION_DECLARATION -> OBSERVATION;
            case InvPackage.INVENTORY_IMPORT -> INVENTORY;
            case InvPackage.ARRIVAL_IMPORT -> ARRIVALS;
            case InvPackage.PRODUCT_IMPORT -> PRODUCTS;
            case InvPackage.ASSORTMENT_IMPORT -> ASSORTMENT;
            case InvPackage.ADJUSTMENT_IMPORT -> ADJUSTMENTS;
            case InvPackage.SUPPLIER_IMPORT -> SUPPLIERS;
            default ->
                throw new IllegalArgumentException(source.eContainer().eClass().getName() + " reads no table.");
        };
    }

    /** The table of a statement that is being typed, and has got as far as its options. */
    public static TableKind of(List<Token> statement) {
        return statement.get(1).is("auto")
                ? CALENDAR
                : valueOf(statement.get(0).text().toUpperCase(Locale.ROOT));
    }
}
