package lateral.report.json;

import static lateral.report.json.Codec.COUNT;
import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.ROW;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.core.Supplier;
import lateral.core.series.Adjustment;
import lateral.run.review.Alert;
import lateral.run.review.Band;
import lateral.run.review.Estimate;
import lateral.run.review.Measure;
import lateral.run.review.NumberRow;
import lateral.run.review.OrderReason;
import lateral.run.review.OrderScope;
import lateral.run.review.Projection;
import lateral.run.review.Projection.ProjectedLine;
import lateral.run.review.Review;
import lateral.run.review.StockReview;

/** The part of {@link ResultFormat} that holds the weekly review. */
final class ReviewFormat {
    static final Schema<Alert> EXCEPTION = Schema.of(Alert.class)
            .field("kind", Codec.oneOf(List.of(Alert.Kind.values()), Alert.Kind::key), Alert::kind)
            .field("warehouse", TEXT, Alert::warehouse)
            .field("value", NUMBER, Alert::value)
            .field("message", TEXT, Alert::message);

    private static final Schema<OrderScope> SCOPE = Schema.of(OrderScope.class)
            .field("price", NUMBER, OrderScope::price)
            .field("multiple", NUMBER, OrderScope::multiple)
            .field("minimum", NUMBER, OrderScope::minimum)
            .field("orderDay", Codec.FLAG, OrderScope::orderDay)
            .numberIfKnown("room", OrderScope::room)
            .numberIfKnown("spare", OrderScope::spare)
            .field("due", TEXT, OrderScope::due)
            .field("quantities", ROW, OrderScope::quantities)
            .field("extraCosts", ROW, OrderScope::extraCosts);

    private static final Schema<Supplier> SUPPLIER = Schema.of(Supplier.class)
            .field("name", TEXT, Supplier::name)
            .field("setup", NUMBER, Supplier::setup)
            .field("minValue", NUMBER, Supplier::minValue);

    private static final Schema<Adjustment> ADJUSTMENT = Schema.of(Adjustment.class)
            .field("first", Codec.LONG, Adjustment::first)
            .field("last", Codec.LONG, Adjustment::last)
            .optional("warehouse", TEXT, Adjustment::warehouse)
            .field(
                    "kind",
                    Codec.oneOf(
                            List.of(Adjustment.Kind.values()),
                            kind -> kind.name().toLowerCase(Locale.ROOT)),
                    Adjustment::kind)
            .field("value", NUMBER, Adjustment::value);

    private ReviewFormat() {}

    static Schema<Review> review() {
        Schema<Band> band = Schema.of(Band.class)
                .field("mean", ROW, Band::mean)
                .field("low", ROW, Band::low)
                .field("high", ROW, Band::high);
        Schema<OrderReason.Alternative> alternative = Schema.of(OrderReason.Alternative.class)
                .field("quantity", NUMBER, OrderReason.Alternative::quantity)
                .field("extraCost", NUMBER, OrderReason.Alternative::extraCost);
        Schema<OrderReason> why = Schema.of(OrderReason.class)
                .field("periods", COUNT, OrderReason::periods)
                .field("demand", NUMBER, OrderReason::demand)
                .field("safetyStock", NUMBER, OrderReason::safetyStock)
                .field("lost", NUMBER, OrderReason::lost)
                .field("stock", NUMBER, OrderReason::stock)
                .field("onOrder", NUMBER, OrderReason::onOrder)
                .field("transferred", NUMBER, OrderReason::transferred)
                .field("surplus", NUMBER, OrderReason::surplus)
                .field("terms", NUMBER, OrderReason::terms)
                .field("withheld", NUMBER, OrderReason::withheld)
                .optional("more", alternative, OrderReason::more)
                .optional("less", alternative, OrderReason::less);
        Schema<StockReview> warehouse = Schema.of(StockReview.class)
                .field("name", TEXT, StockReview::name)
                .field("stock", NUMBER, StockReview::stock)
                .field("onOrder", NUMBER, StockReview::onOrder)
                .field("stockValue", NUMBER, StockReview::stockValue)
                .numberIfKnown("cover", StockReview::cover)
                .optional("runsOut", TEXT, StockReview::runsOut)
                .field("why", why, StockReview::why)
                .field("sales", ROW, StockReview::sales)
                .field("forecast", band, StockReview::forecast)
                .optional("projected", band, StockReview::projected)
                .optional("scope", SCOPE, StockReview::scope);
        Schema<Review.Stretch> stretch = Schema.of(Review.Stretch.class)
                .field("labels", TEXT.list(), Review.Stretch::labels)
                .field("numbers", Codec.LONG.list(), Review.Stretch::numbers);
        return Schema.of(Review.class)
                .field("unit", TEXT, Review::unit)
                .field("pastPeriods", stretch, Review::pastPeriods)
                .field("comingPeriods", stretch, Review::comingPeriods)
                .field("warehouses", warehouse.list(), Review::warehouses)
                .optional("firstDay", TEXT, Review::firstDay)
                .optional("supplier", SUPPLIER, Review::supplier)
                .numberIfKnown("budget", Review::budget)
                .optionalList("adjustments", ADJUSTMENT, Review::adjustments);
    }

    static Schema<Projection> projection() {
        Schema<ProjectedLine> line = Schema.<ProjectedLine>madeBy(values -> new ProjectedLine(
                        (String) values.get(0),
                        values.stream().skip(1).map(Estimate.class::cast).toList()))
                .field("label", TEXT, ProjectedLine::label);
        for (Measure measure : Measure.values()) {
            line = line.inline(estimate(measure.key()), row -> row.get(measure));
        }
        return Schema.of(Projection.class)
                .field("periods", line.list(), Projection::periods)
                .field("total", line, Projection::total)
                .field("warehouses", line.list(), Projection::warehouses)
                .optionalList("suppliers", line, Projection::suppliers);
    }

    private static Schema<Estimate> estimate(String key) {
        return Schema.<Estimate>madeBy(values -> new Estimate(
                        (Double) values.get(0),
                        (Double) values.get(1),
                        (Double) values.get(2),
                        ((Optional<?>) values.get(3)).map(NumberRow.class::cast).orElse(NumberRow.EMPTY)))
                .field(key, NUMBER, Estimate::mean)
                .numberIfKnown(key + "Low", Estimate::low)
                .numberIfKnown(key + "High", Estimate::high)
                .optional(
                        key + "Draws", ROW, found -> Optional.of(found.draws()).filter(row -> row.size() > 0));
    }
}
