package lateral.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.core.series.ForecastBasis;
import lateral.dsl.ResolvedModel;
import lateral.run.option.OptionValues;

/**
 * The open orders as seen from the period to plan. Numbered ones count from it, whichever it is. Dated ones keep their dates,
 * and those that are due before it are taken to be in its stock.
 */
final class OpenOrders {
    private OpenOrders() {}

    /** The model's network, with its arrivals and its order days counted from the period that the options name. */
    static Network seenFrom(ResolvedModel model, OptionValues options) {
        return seenFrom(model.network(), dated(model), ComingForecast.periodsSkipped(model, options));
    }

    static Network seenFrom(Network network, List<List<Double>> dated, int skipped) {
        return skipped == 0
                ? network
                : network.withWarehouses(IntStream.range(0, network.size())
                        .mapToObj(
                                i -> shifted(network.warehouse(i), dated.isEmpty() ? List.of() : dated.get(i), skipped))
                        .map(site -> site.withTerms(
                                site.terms().withDays(site.terms().days().plannedLater(skipped))))
                        .toList());
    }

    private static Warehouse shifted(Warehouse warehouse, List<Double> dated, int skipped) {
        Warehouse byDate = warehouse.withArrivals(dated);
        return warehouse.withArrivals(IntStream.range(0, warehouse.arrivals().size())
                .mapToObj(period ->
                        Math.max(0, warehouse.due(period) - byDate.due(period)) + byDate.due(period + skipped))
                .toList());
    }

    static Optional<String> noteOnEarlyOnes(ResolvedModel model, OptionValues options) {
        int skipped = ComingForecast.periodsSkipped(model, options);
        double units = dated(model).stream()
                .flatMap(arrivals -> arrivals.stream().limit(skipped))
                .mapToDouble(Double::doubleValue)
                .sum();
        return options.find(ComingForecast.PERIOD)
                .filter(period -> units > 0)
                .map(period -> "Open orders of "
                        + plain(units) + " units are due before " + period
                        + ". They are taken to be in the stock, which must be that at the start of this period.");
    }

    static Optional<String> noteOnLateOnes(Network network) {
        double units = network.warehouses().stream()
                .flatMap(site -> site.arrivals().stream()
                        .skip(site.longestLeadTime() + site.terms().nextChoice(1)))
                .mapToDouble(Double::doubleValue)
                .sum();
        return units > 0
                ? Optional.of(
                        "Open orders of " + plain(units)
                                + " units come later than today's order would, so they do not lower it. If they can be brought forward, change their dates.")
                : Optional.empty();
    }

    /** Today's order must last until the next can come. Only a forecast's paths show what else comes in that time. */
    static Optional<String> noteOnUncountedOnes(Network network) {
        double units = network.warehouses().stream()
                .filter(site -> site.terms().days().allows(0))
                .flatMap(site -> site.arrivals().stream()
                        .skip(site.longestLeadTime() + 1L)
                        .limit(site.terms().nextChoice(1) - 1L))
                .mapToDouble(Double::doubleValue)
                .sum();
        return units > 0 && network.demand().paths().isEmpty()
                ? Optional.of(
                        "Open orders of " + plain(units)
                                + " units come after today's order would, but before the next. A rule does not count them, so today's order may be too large by up to that much. A forecast counts them.")
                : Optional.empty();
    }

    static String plain(double units) {
        return new BigDecimal(units, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    private static List<List<Double>> dated(ResolvedModel model) {
        return model.forecast().map(ForecastBasis::datedArrivals).orElse(List.of());
    }
}
