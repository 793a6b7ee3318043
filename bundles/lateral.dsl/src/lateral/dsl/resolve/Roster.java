package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.Limits;
import lateral.model.Field;
import lateral.model.HistoryImport;
import lateral.model.Name;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.model.WarehouseImport;
import lateral.model.WarehousesFromHistory;
import lateral.model.check.Code;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.WarehouseRow;
import org.eclipse.jdt.annotation.Nullable;

/** The warehouses that tables, blocks and the history declare, numbered in the order of the text. A refined row keeps its number. */
final class Roster {
    private final Statements statements;
    private final FindingLog findings;
    private final FieldReader reader;
    private final Map<String, ResolvedWarehouse> byName = new LinkedHashMap<>();
    private final List<ResolvedWarehouse> warehouses = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Sources.Loaded<WarehouseRow>> rows = new HashMap<>();
    private final Map<String, WarehouseBlock> blocks = new HashMap<>();
    private Names names = new Names(List.of());
    private Optional<LineageReader.Kin> kin = Optional.empty();
    private boolean complete = true;

    Roster(Statements statements, Sources sources, FieldReader reader) {
        this.statements = statements;
        this.reader = reader;
        findings = statements.findings();
        statements.all(WarehouseImport.class).forEach(statement -> addRows(statement, sources));
        Names rowNames = new Names(List.copyOf(byName.keySet()));
        statements
                .byName(WarehouseBlock.class, WarehouseBlock::getName, "warehouse")
                .forEach((name, block) -> addBlock(name, block, rowNames));
        Map<Statement, Integer> order = new HashMap<>();
        findings.model().getStatements().forEach(statement -> order.put(statement, order.size()));
        append(byName.values().stream()
                .sorted(Comparator.comparing(warehouse -> order.get(warehouse
                        .row()
                        .orElse(warehouse.declaration())
                        .statement()
                        .orElseThrow())))
                .toList());
    }

    /**
     * Adds the names in the history that nothing else declares, after all others.
     *
     * @param added empty if the history could not be read
     */
    void addFromHistory(WarehousesFromHistory statement, Optional<Sources.Loaded<List<TableCell<String>>>> added) {
        complete &= added.isPresent()
                && isWithinLimit(size() + added.get().content().size(), statement);
        if (complete) {
            append(added.get().content().stream()
                    .map(name -> {
                        InvWarehouse values = NetworkFactory.eINSTANCE.createInvWarehouse();
                        values.setName(name.value());
                        Origin cell = added.get().origin(name.position());
                        return new ResolvedWarehouse(values, cell, Optional.of(cell));
                    })
                    .toList());
        }
    }

    /** Reports a model without warehouses, once all that can declare one has been read. */
    void requireAny() {
        if (warehouses.isEmpty() && (complete || !findings.hasErrors())) {
            complete = false;
            String message = "The model has no warehouses. "
                    + (statements.all(HistoryImport.class).isEmpty()
                            ? "Declare one, such as: warehouse Main { holding 1  shortage 9  demand normal(100, 20) }"
                            : "Declare them, or take them from the history with: warehouses from history");
            findings.add(
                    Code.NO_WAREHOUSES,
                    findings.start(),
                    message,
                    () -> statements.all(HistoryImport.class).stream()
                            .limit(1)
                            .map(history -> new Edits(findings)
                                    .addAfter(
                                            "Take the warehouses from the history",
                                            history,
                                            List.of("warehouses from history")))
                            .toList());
        }
    }

    /** False if warehouses may be lacking, for a reason that has been reported. Nothing can then be called missing. */
    boolean isComplete() {
        return complete;
    }

    List<ResolvedWarehouse> all() {
        return warehouses;
    }

    InvWarehouse warehouse(int number) {
        return warehouses.get(number).values();
    }

    /** Whether a warehouse is declared but not in the network, since it does not carry the product. */
    static boolean isLeftOut(@Nullable InvWarehouse warehouse) {
        return warehouse != null && warehouse.eContainer() == null;
    }

    Optional<Sources.Loaded<WarehouseRow>> row(String name) {
        return Optional.ofNullable(rows.get(name));
    }

    /** Those of its block; none if it has no block. */
    List<Field> fields(String name) {
        return Optional.ofNullable(blocks.get(name))
                .<List<Field>>map(WarehouseBlock::getFields)
                .orElse(List.of());
    }

    /** The numbers of the warehouses to which nothing has given a demand yet. */
    Set<Integer> withoutDemand() {
        return IntStream.range(0, size())
                .filter(number -> warehouse(number).getDemand() == null)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    int size() {
        return warehouses.size();
    }

    Names names() {
        return names;
    }

    /** For looking up the names in cells. */
    LineageReader.Kin kin() {
        if (kin.isEmpty()) {
            kin = Optional.of(LineageReader.Kin.ofWarehouses(names));
        }
        return kin.orElseThrow();
    }

    /** The number of a warehouse. An unknown name is reported. */
    OptionalInt find(Name name) {
        int number = numbers.getOrDefault(name.getText(), -1);
        if (number < 0) {
            findings.addUnknown(Code.UNKNOWN_WAREHOUSE, name, "warehouse", names, "Declare it with 'warehouse'.");
        }
        return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    private void append(List<ResolvedWarehouse> more) {
        for (ResolvedWarehouse warehouse : more) {
            warehouses.add(warehouse);
            numbers.put(warehouse.name(), numbers.size());
            reader.trace().put(warehouse.values(), warehouse.declaration());
        }
        names = new Names(warehouses.stream().map(ResolvedWarehouse::name).toList());
        kin = Optional.empty();
    }

    private void addRows(WarehouseImport statement, Sources sources) {
        Optional<Sources.Loaded<List<WarehouseRow>>> table = sources.warehouses(statement.getSource());
        complete &= table.isPresent()
                && isWithinLimit(byName.size() + table.get().content().size(), statement);
        for (WarehouseRow row : complete ? table.get().content() : List.<WarehouseRow>of()) {
            String name = row.name().value();
            Origin cell = table.get().origin(row.name().position());
            if (byName.containsKey(name)) {
                statements.reportDuplicate(
                        "warehouse", name, cell, byName.get(name).declaration());
            }
            rows.putIfAbsent(name, table.get().map(all -> row));
            byName.putIfAbsent(name, new ResolvedWarehouse(reader.read(row, table.get()), cell, Optional.of(cell)));
        }
    }

    private void addBlock(String name, WarehouseBlock block, Names rowNames) {
        Origin declaration = findings.origin(block.getName());
        Optional<ResolvedWarehouse> refined = Optional.ofNullable(byName.get(name));
        if (refined.isEmpty()) {
            complete = complete && isWithinLimit(byName.size() + 1, block);
            rowNames.find(name)
                    .ifPresent(row -> findings.warnOfCase(declaration, "warehouse", name, rowNames.get(row)));
        }
        blocks.put(name, block);
        InvWarehouse values = reader.read(block.getFields());
        values.setName(name);
        refined.ifPresent(row -> reader.fill(values, row.values()));
        byName.put(name, new ResolvedWarehouse(values, declaration, refined.map(ResolvedWarehouse::declaration)));
    }

    private boolean isWithinLimit(int count, Statement statement) {
        if (count > Limits.WAREHOUSES) {
            findings.add(Code.LIMIT, findings.keyword(statement), Limits.TOO_MANY_WAREHOUSES);
        }
        return count <= Limits.WAREHOUSES;
    }
}
