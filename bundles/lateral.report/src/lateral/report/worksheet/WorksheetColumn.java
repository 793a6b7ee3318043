package lateral.report.worksheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lateral.core.series.Adjustment.Kind;
import lateral.run.review.StockReview;

/** What the worksheet says of each line, from left to right. A column has either words or numbers. */
public enum WorksheetColumn {
    PRODUCT("Product", line -> line.product),
    WAREHOUSE("Warehouse", WorksheetLine::warehouse),
    STOCK("Stock", Unit.QUANTITY, stock(StockReview::stock)),
    COVER("Cover", Unit.PERIODS, stock(StockReview::cover)),
    RUNS_OUT(
            "Runs out",
            line -> line.site.flatMap(site -> site.stock().runsOut()).orElse("")),
    FORECAST("Forecast", Unit.QUANTITY, WorksheetLine::forecast),
    ORDER("Order", Unit.QUANTITY, WorksheetLine::order),
    VALUE("Value", Unit.MONEY, WorksheetLine::value),
    EXCEPTIONS("Exceptions", WorksheetLine::exceptions),
    AT_STAKE("At stake", Unit.MONEY, WorksheetLine::atStake),
    ON_ORDER("On order", Unit.QUANTITY, stock(StockReview::onOrder)),
    SUPPLIER("Supplier", WorksheetLine::supplier);

    /** Those that lines can be grouped by. */
    public static final List<WorksheetColumn> GROUPS = List.of(SUPPLIER, WAREHOUSE, PRODUCT);

    enum Unit {
        WORDS,
        QUANTITY,
        MONEY,
        PERIODS
    }

    public final String title;
    final Unit unit;
    final Function<WorksheetLine, String> words;

    /** NaN leaves a cell blank. */
    final ToDoubleFunction<WorksheetLine> number;

    WorksheetColumn(String title, Function<WorksheetLine, String> words) {
        this(title, Unit.WORDS, words, line -> Double.NaN);
    }

    WorksheetColumn(String title, Unit unit, ToDoubleFunction<WorksheetLine> number) {
        this(title, unit, line -> "", number);
    }

    WorksheetColumn(
            String title, Unit unit, Function<WorksheetLine, String> words, ToDoubleFunction<WorksheetLine> number) {
        this.title = title;
        this.unit = unit;
        this.words = words;
        this.number = number;
    }

    private static ToDoubleFunction<WorksheetLine> stock(ToDoubleFunction<StockReview> figure) {
        return line ->
                line.site.isPresent() ? figure.applyAsDouble(line.site.get().stock()) : Double.NaN;
    }

    public boolean isNumeric() {
        return unit != Unit.WORDS;
    }

    boolean addsUp() {
        return unit == Unit.QUANTITY || unit == Unit.MONEY;
    }

    /** The adjustment that a number typed into it makes. */
    Optional<Kind> adjustment() {
        return this == ORDER
                ? Optional.of(Kind.ORDER)
                : Optional.of(Kind.FORECAST).filter(any -> this == FORECAST);
    }

    public boolean isEditable() {
        return adjustment().isPresent();
    }
}
