package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.Adjustment;
import lateral.core.series.Periods;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.model.AdjustmentImport;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.network.InvAdjustment;
import lateral.model.network.InvAdjustmentKind;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.tables.AdjustmentRow;
import lateral.tables.Names;

/** The table of adjustments, which is read once for all products. */
final class Adjustments {

    static final Adjustments NONE = new Adjustments(Optional.empty());

    private final Optional<Sources.Loaded<List<AdjustmentRow>>> table;

    /** The places of the rows in the table, by their product. */
    private final Map<OptionalInt, List<Integer>> byProduct;

    private Adjustments(Optional<Sources.Loaded<List<AdjustmentRow>>> table) {
        this.table = table;
        List<AdjustmentRow> rows = table.map(Sources.Loaded::content).orElse(List.of());
        byProduct = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(place -> rows.get(place).product()));
    }

    /** @param products none for a model without them */
    static Adjustments read(
            Statements statements, Sources sources, Names warehouses, Names products, Optional<Periods> history) {
        Optional<AdjustmentImport> statement = statements.single(AdjustmentImport.class, "adjustments");
        statement.ifPresent(needing -> SteeringResolver.requireForecast(statements, sources.findings.keyword(needing)));
        return new Adjustments(statement.flatMap(named ->
                history.flatMap(periods -> sources.adjustments(named.getSource(), warehouses, products, periods))));
    }

    /** Gives a network's forecast the rows of its product, and those that hold for all. */
    void addTo(InvNetwork network, OptionalInt product, Roster roster, FindingLog findings, Trace trace) {
        Map<List<Object>, List<AdjustmentRow>> earlier = new HashMap<>();
        for (int place : Stream.of(product, OptionalInt.empty())
                .distinct()
                .flatMap(key -> byProduct.getOrDefault(key, List.of()).stream())
                .sorted()
                .toList()) {
            AdjustmentRow row = table.orElseThrow().content().get(place);
            Optional<InvWarehouse> site =
                    row.warehouse().stream().mapToObj(roster::warehouse).findFirst();
            if (network.getForecast() != null
                    && site.map(warehouse ->
                                    SteeringResolver.isForecast(warehouse, trace) || isDepotsOrder(row, warehouse))
                            .orElse(true)) {
                checkAgainst(earlier, row, roster, findings);
                InvAdjustment adjustment = NetworkFactory.eINSTANCE.createInvAdjustment();
                adjustment.setFirst(row.periods().first());
                adjustment.setLast(row.periods().last());
                site.ifPresent(adjustment::setWarehouse);
                adjustment.setKind(InvAdjustmentKind.valueOf(row.kind().name()));
                adjustment.setValue(row.value().value());
                trace.put(adjustment, origin(row));
                network.getForecast().getAdjustments().add(adjustment);
            } else if ((row.product().equals(product)
                            || site.filter(warehouse -> !Roster.isLeftOut(warehouse))
                                    .isPresent())
                    && !findings.hasErrors()) {
                findings.add(
                        Code.UNUSED_ROW,
                        origin(row),
                        "This row is not used, since "
                                + site.map(warehouse -> Phrases.cite(warehouse.getName())
                                                + (Roster.isLeftOut(warehouse)
                                                        ? " does not carry the product"
                                                        : " has a demand of its own, which is not forecast"))
                                        .orElse("no warehouse's demand is forecast")
                                + ". Correct or remove it.");
            }
        }
    }

    /** A depot's order rests on the forecasts of those that it supplies. */
    private static boolean isDepotsOrder(AdjustmentRow row, InvWarehouse warehouse) {
        return row.kind() == Adjustment.Kind.ORDER
                && !Roster.isLeftOut(warehouse)
                && !warehouse.getSupplied().isEmpty();
    }

    /** Factors multiply, so for them only the very same periods are suspect, such as two days of one week. */
    private void checkAgainst(
            Map<List<Object>, List<AdjustmentRow>> earlier, AdjustmentRow row, Roster roster, FindingLog findings) {
        boolean factor = row.kind() == Adjustment.Kind.FACTOR;
        List<OptionalInt> sites = row.kind() == Adjustment.Kind.ORDER
                        && row.warehouse().isEmpty()
                ? IntStream.range(0, roster.size()).mapToObj(OptionalInt::of).toList()
                : List.of(row.warehouse());
        List<List<AdjustmentRow>> rivals = sites.stream()
                .map(site -> earlier.computeIfAbsent(List.of(row.kind(), site), first -> new ArrayList<>()))
                .toList();
        rivals.stream()
                .flatMap(List::stream)
                .filter(other -> factor
                        ? other.periods().equals(row.periods())
                                && other.product().equals(row.product())
                        : other.periods().first() <= row.periods().last()
                                && row.periods().first() <= other.periods().last())
                .findFirst()
                .ifPresent(other -> findings.add(
                        factor ? Code.REPEATED_FACTOR : Code.DUPLICATE_ADJUSTMENT,
                        origin(row),
                        "The same period has its " + row.kind().name().toLowerCase(Locale.ROOT) + " already"
                                + origin(other).onLine()
                                + (factor
                                        ? ", and the two are multiplied. If that is meant, write their product in one row."
                                        : ". Keep one of the two rows.")));
        rivals.forEach(list -> list.add(row));
    }

    private Origin origin(AdjustmentRow row) {
        return table.orElseThrow().origin(row.value().position());
    }
}
