package lateral.report.json;

import static lateral.report.json.Codec.COUNT;
import static lateral.report.json.Codec.FLAG;
import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.NUMBER_OR_NULL;
import static lateral.report.json.Codec.TEXT;

import java.util.Optional;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.AdjustedFigure;
import lateral.run.ForecastSummary.ComingPeriod;
import lateral.run.ForecastSummary.OrderArrival;
import lateral.run.ForecastSummary.Outlook;
import lateral.run.ForecastSummary.TotalForecast;
import lateral.run.ForecastSummary.WarehouseForecast;
import lateral.run.backtest.ForecastErrors;
import lateral.run.backtest.TestedAdjustments;

/** The stored fields of a forecast, and of how past ones have fared. */
final class ForecastFormat {
    static final Schema<ForecastErrors> ERRORS = Schema.of(ForecastErrors.class)
            .field("demand", NUMBER, ForecastErrors::demand)
            .field("absolute", NUMBER, ForecastErrors::absolute)
            .field("signed", NUMBER, ForecastErrors::signed)
            .derived("wape", NUMBER, errors -> Optional.of(errors.wape()).filter(Double::isFinite))
            .derived("bias", NUMBER, errors -> Optional.of(errors.bias()).filter(Double::isFinite));

    static final Schema<TestedAdjustments> ADJUSTMENTS = Schema.of(TestedAdjustments.class)
            .field("cases", COUNT, TestedAdjustments::cases)
            .field("adjusted", ERRORS, TestedAdjustments::adjusted)
            .field("unadjusted", ERRORS, TestedAdjustments::unadjusted);

    private ForecastFormat() {}

    static Schema<ForecastSummary> summary() {
        Schema<WarehouseForecast> warehouse = Schema.of(WarehouseForecast.class)
                .field("name", TEXT, WarehouseForecast::name)
                .field("mean", NUMBER, WarehouseForecast::mean)
                .field("low", NUMBER, WarehouseForecast::low)
                .field("high", NUMBER, WarehouseForecast::high)
                .field("steady", FLAG, WarehouseForecast::steady)
                .field("recent", NUMBER_OR_NULL.list(), WarehouseForecast::recent);
        Schema<ComingPeriod> period = Schema.of(ComingPeriod.class)
                .field("label", TEXT, ComingPeriod::label)
                .field("demand", NUMBER, ComingPeriod::demand)
                .field("due", NUMBER, ComingPeriod::due);
        Schema<OrderArrival> arrival = Schema.of(OrderArrival.class)
                .field("name", TEXT, OrderArrival::name)
                .field("period", TEXT, OrderArrival::period);
        Schema<Outlook> outlook = Schema.of(Outlook.class)
                .field("periods", period.list(), Outlook::periods)
                .field("arrivals", arrival.list(), Outlook::arrivals);
        Schema<AdjustedFigure> adjusted = Schema.of(AdjustedFigure.class)
                .field("period", TEXT, AdjustedFigure::period)
                .field("warehouse", TEXT, AdjustedFigure::warehouse)
                .optionalNumber("forecast", AdjustedFigure::forecast)
                .optionalNumber("unadjusted", AdjustedFigure::unadjusted)
                .optionalNumber("order", AdjustedFigure::order);
        Schema<TotalForecast> total = Schema.of(TotalForecast.class)
                .field("mean", NUMBER, TotalForecast::mean)
                .field("low", NUMBER, TotalForecast::low)
                .field("high", NUMBER, TotalForecast::high);
        return Schema.of(ForecastSummary.class)
                .field("period", TEXT, ForecastSummary::period)
                .field("coverage", NUMBER, ForecastSummary::coverage)
                .field("recentPeriods", TEXT.list(), ForecastSummary::recentPeriods)
                .field("warehouses", warehouse.list(), ForecastSummary::warehouses)
                .optional("outlook", outlook, ForecastSummary::outlook)
                .optionalList("adjustments", adjusted, ForecastSummary::adjustments)
                .optional("total", total, ForecastSummary::total);
    }
}
