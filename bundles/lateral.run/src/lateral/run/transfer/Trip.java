package lateral.run.transfer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import lateral.run.Cost;
import lateral.run.catalogue.CatalogueAnswer;

/** All that goes from one warehouse to another, in the order of the products. */
public record Trip(String from, String to, List<ProductLoad> loads) {
    private static final MathContext SHARED_DIGITS = new MathContext(13);

    /** @param product empty in a model without products */
    public record ProductLoad(String product, Load load) {}

    public Trip {
        loads = List.copyOf(loads);
    }

    /** In the order of the senders in the model, and then of the receivers, so that each dispatcher's trips stand together. */
    public static List<Trip> of(Map<String, TransferAnswer> byProduct) {
        Map<String, Integer> places = new LinkedHashMap<>();
        Map<List<String>, List<ProductLoad>> byRoute = new LinkedHashMap<>();
        byProduct.forEach((product, answer) -> {
            answer.warehouses().forEach(warehouse -> places.putIfAbsent(warehouse.name(), places.size()));
            for (Load load : answer.loads()) {
                byRoute.computeIfAbsent(List.of(load.flow().from(), load.flow().to()), route -> new ArrayList<>())
                        .add(new ProductLoad(product, load));
            }
        });
        return byRoute.entrySet().stream()
                .map(route -> new Trip(route.getKey().get(0), route.getKey().get(1), route.getValue()))
                .sorted(Comparator.<Trip>comparingInt(trip -> places.getOrDefault(trip.from(), 0))
                        .thenComparingInt(trip -> places.getOrDefault(trip.to(), 0)))
                .toList();
    }

    /** The finished products by name; empty unless one of them has a picking list. */
    public static Optional<Map<String, TransferAnswer>> answers(CatalogueAnswer catalogue) {
        Map<String, TransferAnswer> byProduct = new LinkedHashMap<>();
        catalogue
                .products()
                .forEach(product -> product.answer(TransferAnswer.class)
                        .ifPresent(answer -> byProduct.put(product.name(), answer)));
        return byProduct.values().stream()
                        .anyMatch(answer -> answer.pickingList().isPresent())
                ? Optional.of(byProduct)
                : Optional.empty();
    }

    public double quantity() {
        return sum(load -> load.flow().quantity());
    }

    /** Rounded to the digits that its shares keep. */
    public double charge() {
        return BigDecimal.valueOf(sum(Load::charge)).round(SHARED_DIGITS).doubleValue();
    }

    /** With the charge. */
    public double cost() {
        return charge() + sum(load -> load.flow().cost());
    }

    /** As for a {@link Load}. */
    public OptionalDouble saving() {
        return Cost.ifFinite(sum(load -> load.saving().orElse(Double.NaN)));
    }

    private double sum(ToDoubleFunction<Load> figure) {
        return loads.stream().map(ProductLoad::load).mapToDouble(figure).sum();
    }
}
