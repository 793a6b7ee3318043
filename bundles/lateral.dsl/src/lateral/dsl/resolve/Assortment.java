package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.model.AssortmentImport;
import lateral.model.Defaults;
import lateral.model.Field;
import lateral.model.Name;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.SupplierBlock;
import lateral.model.WarehouseBlock;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.network.InvWarehouse;
import lateral.tables.AssortmentRow;
import lateral.tables.TableCell;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;

/** What the assortment says of one product at each warehouse, and so the last word on every field of a warehouse. */
final class Assortment {

    /** @param reader works with the pair's parameters */
    private record Pairing(Sources.Loaded<AssortmentRow> row, FieldReader reader) {}

    private final Statements statements;
    private final Sources sources;
    private final Roster roster;
    private final FieldReader fields;
    private final Parameters parameters;
    private final Optional<Source> source;
    private final Map<String, Pairing> pairs = new LinkedHashMap<>();
    private boolean read;

    Assortment(Statements statements, Sources sources, Roster roster, FieldReader fields, Parameters parameters) {
        this.statements = statements;
        this.sources = sources;
        this.roster = roster;
        this.fields = fields;
        this.parameters = parameters;
        source = statements.single(AssortmentImport.class, "an assortment").map(AssortmentImport::getSource);
    }

    /** Whether there is one that has not been read, so that it may still give any field. */
    boolean isPending() {
        return source.isPresent() && !read;
    }

    /** Runs once the warehouses are named. A text with errors would only have them again for every row. */
    void apply() {
        boolean sound = !sources.findings.hasErrors();
        source.filter(any -> roster.isComplete())
                .flatMap(table -> sources.assortment(
                        table, roster.names(), List.copyOf(parameters.values().keySet())))
                .filter(table -> sound)
                .ifPresent(table -> {
                    Map<Map<String, Double>, FieldReader> readers = new HashMap<>(Map.of(Map.of(), fields));
                    for (AssortmentRow row : table.content()) {
                        Sources.Loaded<AssortmentRow> own = table.map(all -> row);
                        FieldReader reader = readers.computeIfAbsent(
                                row.parameters(),
                                values -> with(
                                        own,
                                        () -> fields.with(
                                                parameters.with(values).evaluator())));
                        pairs.put(row.fields().name().value(), new Pairing(own, reader));
                        InvWarehouse warehouse = roster.warehouse(row.warehouse());
                        if (reader != fields) {
                            roster.row(warehouse.getName())
                                    .ifPresent(site -> fields.overrule(
                                            warehouse, with(own, () -> reader.read(site.content(), site))));
                            fields.overrule(
                                    warehouse, with(own, () -> reader.read(roster.fields(warehouse.getName()))));
                        }
                        fields.overrule(warehouse, reader.read(row.fields(), table));
                    }
                    read = true;
                    reportIdleParameters();
                });
    }

    /** A pair's value reaches only its warehouse's fields, so a column for any other parameter would have no effect. */
    private void reportIdleParameters() {
        Stream<String> inText = statements.all(Statement.class).stream()
                .filter(block ->
                        block instanceof Defaults || block instanceof WarehouseBlock || block instanceof SupplierBlock)
                .flatMap(block -> Parameters.usedIn(block).stream())
                .map(Name::getText);
        List<String> cells = roster.names().all().stream()
                .flatMap(name -> Stream.concat(roster.row(name).stream(), row(name).stream()))
                .flatMap(row -> row.content().texts().values().stream())
                .map(TableCell::value)
                .toList();
        Stream<String> inCells = parameters.values().keySet().stream()
                .filter(name -> cells.stream().anyMatch(cell -> cell.contains(name)));
        Set<String> known = parameters.behind(Stream.concat(inText, inCells));
        for (Pairing pair : pairs.values()) {
            for (String name : new TreeSet<>(pair.row.content().parameters().keySet())) {
                if (known.add(name)) {
                    sources.findings.add(
                            Code.UNUSED_ROW,
                            origin(pair.row),
                            "Its " + Phrases.cite(name)
                                    + " has no effect, since no field of a warehouse uses that parameter."
                                    + " The target, the pack and the routes take theirs from the product. Use it in the defaults, or remove the column.");
                }
            }
        }
    }

    Optional<Sources.Loaded<WarehouseRow>> row(String warehouse) {
        return Optional.ofNullable(pairs.get(warehouse)).map(pair -> pair.row.map(AssortmentRow::fields));
    }

    FieldReader reader(String warehouse) {
        return Optional.ofNullable(pairs.get(warehouse)).map(Pairing::reader).orElse(fields);
    }

    /**
     * Fills in the supplier's terms and then the defaults, each with its pair's parameters, and turns durations into periods.
     *
     * @param units those of the parameters that the product's row gives under a header with a unit
     */
    void complete(Durations.Scale scale, Map<String, TimeSpan> units, Optional<SupplierTerms> supplier) {
        Map<FieldReader, InvWarehouse> terms = new IdentityHashMap<>();
        List<Field> written = statements.all(Defaults.class).stream()
                .flatMap(block -> block.getFields().stream())
                .toList();
        Map<FieldReader, InvWarehouse> defaults = new IdentityHashMap<>(Map.of(fields, fields.read(written)));
        for (ResolvedWarehouse warehouse : roster.all()) {
            FieldReader reader = reader(warehouse.name());
            Map<String, TimeSpan> own = new HashMap<>(units);
            Optional.ofNullable(pairs.get(warehouse.name())).map(Pairing::row).ifPresent(row -> {
                defaults.computeIfAbsent(reader, first -> with(row, () -> reader.read(written)));
                row.content()
                        .parameters()
                        .keySet()
                        .forEach(name -> own.compute(
                                name, (key, old) -> row.content().units().get(name)));
            });
            own.keySet().removeIf(parameters::isSet);
            InvWarehouse values = warehouse.values();
            Optional<InvWarehouse> bought = supplier.filter(any -> values.getSource() == null)
                    .map(seller -> terms.computeIfAbsent(reader, seller::fields));
            boolean sharesSetup = !values.isSetSetupCost()
                    && bought.filter(InvWarehouse::isSetSetupCost).isPresent();
            bought.ifPresent(given -> reader.fill(values, given));
            reader.fill(values, defaults.get(reader));
            if (sharesSetup) {
                values.unsetSetupCost();
            }
            reader.durations().convert(values, scale, own);
        }
    }

    /** Runs once the warehouses that carry the product are in the network. */
    void reportUncarried() {
        pairs.forEach((name, pair) -> {
            if (sources.isSplit(source.orElseThrow())
                    && Roster.isLeftOut(roster.warehouse(pair.row.content().warehouse()))
                    && !sources.findings.hasErrors()) {
                sources.findings.add(
                        Code.UNUSED_ROW,
                        origin(pair.row),
                        "This row is not used, since " + Phrases.cite(name)
                                + " does not carry the product: the pair has no sales, stock or open order. Give it a 'demand', or remove the row.");
            }
        });
    }

    /** What is wrong in the text only with a row's parameters has to name that row. */
    private <T> T with(Sources.Loaded<AssortmentRow> row, Supplier<T> step) {
        return sources.findings.remarking(
                "That is with the values" + origin(row).onLine() + ".", step);
    }

    private static Origin origin(Sources.Loaded<AssortmentRow> row) {
        return row.origin(row.content().fields().name().position());
    }
}
