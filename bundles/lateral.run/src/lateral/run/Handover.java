package lateral.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Lineage;
import lateral.core.series.Steering;
import lateral.core.series.Steering.Relative;
import lateral.dsl.ResolvedModel;
import lateral.forecast.Forecaster;
import lateral.run.ComingForecast.Reach;
import lateral.run.option.OptionValues;

/** The stock of what is replaced sells first, so it counts as its successor's. */
final class Handover {
    private final ResolvedModel model;
    private final ForecastBasis basis;
    private final int skipped;
    private final long[] periods;
    private final int reach;
    private final Progress progress;

    /** @param reach a successor that opens after more periods than this gets nothing yet */
    private Handover(ResolvedModel model, ForecastBasis basis, OptionValues options, int reach, Progress progress) {
        this.model = model;
        this.reach = reach;
        this.basis = basis;
        this.progress = progress;
        skipped = ComingForecast.periodsSkipped(model, options);
        periods = ComingForecast.periodsToPlan(model, options);
    }

    /** The model's network at the start of the period to plan. */
    static Network opening(ResolvedModel model, OptionValues options, Progress progress) {
        return model.forecast()
                .map(basis -> new Handover(
                                model,
                                basis,
                                options,
                                Reach.ofOrders(model.network()).useful(),
                                progress)
                        .opening(true))
                .orElse(model.network());
    }

    /** Likewise for transfers, which move real stock: none that is only expected to be left, or that lies at another warehouse. */
    static Network beforeTransfers(ResolvedModel model, OptionValues options, Progress progress) {
        return model.forecast()
                .map(basis -> new Handover(model, basis, options, 0, progress).opening(false))
                .orElse(model.network());
    }

    private Network opening(boolean amongWarehouses) {
        Steering steering = basis.steering();
        Map<String, Warehouse> sites = withReplacedProducts(model.network(), basis);
        if (steering.successor()
                .filter(next -> stepsUntil(next.lifespan()) == 0)
                .isPresent()) {
            sites.replaceAll((name, site) -> emptied(site));
        }
        steering.names().stream()
                .filter(name -> amongWarehouses && steering.successorOf(name).isEmpty())
                .forEach(name -> addReplacedWarehouses(name, sites));
        return model.network().withWarehouses(List.copyOf(sites.values()));
    }

    private Map<String, Warehouse> withReplacedProducts(Network network, ForecastBasis own) {
        Map<String, Warehouse> sites = new LinkedHashMap<>();
        OpenOrders.seenFrom(network, own.datedArrivals(), skipped)
                .warehouses()
                .forEach(site -> sites.put(site.name(), site));
        Lineage<Relative> product = own.steering().product();
        for (Relative old : product.replaces()) {
            UnaryOperator<Warehouse> left = leftAfter(stepsUntil(product.lifespan()), old.basis());
            withReplacedProducts(old.network(), old.basis())
                    .forEach((name, site) ->
                            sites.computeIfPresent(name, (any, heir) -> joined(heir, left.apply(site))));
        }
        return sites;
    }

    private void addReplacedWarehouses(String heir, Map<String, Warehouse> sites) {
        Lineage<String> lineage = basis.steering().of(heir);
        int steps = stepsUntil(lineage.lifespan());
        for (String old : lineage.replaces()) {
            if (sites.containsKey(old)) {
                addReplacedWarehouses(old, sites);
                Warehouse left = leftAfter(steps, basis).apply(Objects.requireNonNull(sites.get(old)));
                sites.computeIfPresent(heir, (any, site) -> joined(site, left));
                sites.computeIfPresent(old, (any, site) -> steps == 0 ? emptied(site) : site);
            }
        }
    }

    private int stepsUntil(Lifespan successor) {
        return (int) Arrays.stream(periods)
                .filter(period -> period < successor.opens())
                .count();
    }

    /** The successor sells nothing before it opens, so what will be left by then may count as its stock today. */
    private UnaryOperator<Warehouse> leftAfter(int steps, ForecastBasis old) {
        if (steps == 0) {
            return site -> site;
        }
        if (steps > reach) {
            return Handover::emptied;
        }
        List<History> demand = new Forecaster(old.among(basis.peers()))
                .paths(periods[0], steps, progress)
                .orElseThrow(CancellationException::new)
                .scenarios();
        return site -> {
            int[] numbers = old.history().warehouses();
            OptionalInt column = IntStream.range(0, numbers.length)
                    .filter(place -> old.steering().name(numbers[place]).equals(site.name()))
                    .findFirst();
            double left = meanLeft(site, demand, column);
            return site.withCapacity(Double.POSITIVE_INFINITY)
                    .withStock(model.network().units() == Units.WHOLE ? Math.floor(left) : left)
                    .withArrivals(IntStream.range(0, site.arrivals().size())
                            .mapToObj(step -> step < steps ? 0 : site.due(step))
                            .toList());
        };
    }

    /** @param column none if it has no demand to forecast */
    private double meanLeft(Warehouse site, List<History> demand, OptionalInt column) {
        double floor = model.network().shortages() == Shortages.LOST ? 0 : Double.NEGATIVE_INFINITY;
        return IntStream.range(0, demand.get(0).periods().size())
                .mapToDouble(path -> {
                    double stock = site.stock();
                    for (int step = 0; step < demand.size(); step++) {
                        double sold = column.isPresent() ? demand.get(step).demand(path, column.getAsInt()) : 0;
                        stock = Math.max(floor, stock + site.due(step) - sold);
                    }
                    return Math.max(0, stock);
                })
                .average()
                .orElseThrow();
    }

    private static Warehouse emptied(Warehouse site) {
        return site.withStock(0).withArrivals(List.of());
    }

    private static Warehouse joined(Warehouse heir, Warehouse old) {
        double stock = heir.stock() + old.stock();
        return heir.withCapacity(Math.max(heir.capacity(), stock))
                .withStock(stock)
                .withArrivals(IntStream.range(
                                0,
                                Math.max(heir.arrivals().size(), old.arrivals().size()))
                        .mapToObj(step -> heir.due(step) + old.due(step))
                        .toList());
    }

    /** Says where the stock that a plan rests on is not that of the model's tables. */
    static Optional<String> note(ResolvedModel model, Network planned, OptionValues options) {
        Steering steering = model.forecast().map(ForecastBasis::steering).orElse(Steering.NONE);
        Network stated = OpenOrders.seenFrom(model, options);
        if (IntStream.range(0, stated.size())
                .allMatch(i -> units(stated.warehouse(i)) == units(planned.warehouse(i)))) {
            return Optional.empty();
        }
        return Optional.of("The stock and open orders of what is replaced sell first, so they count as its successor's."
                + steering.names().stream()
                        .filter(old -> stated.warehouses().stream()
                                        .anyMatch(site -> site.name().equals(old) && units(site) > 0)
                                && units(planned.warehouse(steering.names().indexOf(old))) == 0)
                        .flatMap(
                                old -> steering
                                        .successorOf(old)
                                        .map(next -> " Move those at " + old + " to " + next.name() + ".")
                                        .stream())
                        .collect(Collectors.joining()));
    }

    private static double units(Warehouse site) {
        return site.stock() + site.onOrder();
    }
}
