package lateral.report.json;

import static lateral.report.json.Codec.COUNT;
import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.ROW;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import lateral.run.review.Alert;
import lateral.run.review.Band;
import lateral.run.review.OrderReason;
import lateral.run.review.Review;
import lateral.run.review.StockReview;

/** The part of {@link ResultFormat} that holds the weekly review. */
final class ReviewFormat {
    static final Schema<Alert> EXCEPTION = Schema.of(Alert.class)
            .field("kind", Codec.oneOf(List.of(Alert.Kind.values()), Alert.Kind::key), Alert::kind)
            .field("warehouse", TEXT, Alert::warehouse)
            .field("value", NUMBER, Alert::value)
            .field("message", TEXT, Alert::message);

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
                .optional("projected", band, StockReview::projected);
        return Schema.of(Review.class)
                .field("unit", TEXT, Review::unit)
                .field("pastPeriods", TEXT.list(), Review::pastPeriods)
                .field("comingPeriods", TEXT.list(), Review::comingPeriods)
                .field("warehouses", warehouse.list(), Review::warehouses);
    }
}
