package lateral.dsl.resolve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.Spelling;
import lateral.model.Name;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.model.WarehouseImport;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.network.InvWarehouse;
import lateral.tables.Names;
import lateral.tables.WarehouseRow;

/** The warehouses that tables and blocks declare, numbered in the order of the text. A refined row keeps its number. */
final class Roster {
    private final Statements statements;
    private final FindingLog findings;
    private final FieldReader reader;
    private final Map<String, ResolvedWarehouse> byName = new LinkedHashMap<>();
    private final List<ResolvedWarehouse> warehouses;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Names names;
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
        warehouses = byName.values().stream()
                .sorted(Comparator.comparing(warehouse -> order.get(warehouse
                        .row()
                        .orElse(warehouse.declaration())
                        .statement()
                        .orElseThrow())))
                .toList();
        for (ResolvedWarehouse warehouse : warehouses) {
            numbers.put(warehouse.name(), numbers.size());
            reader.trace().put(warehouse.values(), warehouse.declaration());
        }
        names = new Names(warehouses.stream().map(ResolvedWarehouse::name).toList());
        if (complete && warehouses.isEmpty()) {
            complete = false;
            String message = "The model has no warehouses. Declare one, such as: "
                    + "warehouse Main { holding 1  shortage 9  demand normal(100, 20) }";
            findings.add(Code.NO_WAREHOUSES, findings.start(), message);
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

    int size() {
        return warehouses.size();
    }

    Names names() {
        return names;
    }

    /** The number of a warehouse. An unknown name is reported. */
    OptionalInt find(Name name) {
        int number = numbers.getOrDefault(name.getText(), -1);
        if (number < 0) {
            findings.addUnknown(Code.UNKNOWN_WAREHOUSE, name, "warehouse", names, "Declare it with 'warehouse'.");
        }
        return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    private void addRows(WarehouseImport statement, Sources sources) {
        Optional<Sources.Table<List<WarehouseRow>>> table = sources.warehouses(statement.getSource());
        complete &= table.isPresent()
                && isWithinLimit(byName.size() + table.get().content().size(), statement);
        for (WarehouseRow row : complete ? table.get().content() : List.<WarehouseRow>of()) {
            String name = row.name().value();
            Origin cell = table.get().origin(row.name().position());
            if (byName.containsKey(name)) {
                statements.reportDuplicate(
                        "warehouse", name, cell, byName.get(name).declaration());
            }
            byName.putIfAbsent(name, new ResolvedWarehouse(reader.read(row, table.get()), cell, Optional.of(cell)));
        }
    }

    private void addBlock(String name, WarehouseBlock block, Names rowNames) {
        Origin declaration = findings.origin(block.getName());
        Optional<ResolvedWarehouse> refined = Optional.ofNullable(byName.get(name));
        if (refined.isEmpty()) {
            complete = complete && isWithinLimit(byName.size() + 1, block);
            rowNames.find(name).ifPresent(row -> warnOfCase(declaration, name, rowNames.get(row)));
        }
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

    private void warnOfCase(Origin origin, String name, String row) {
        String message = Phrases.cite(name) + " is a new warehouse, although a table has " + Phrases.cite(row)
                + ". To refine that row, spell the name as it does.";
        Fix fix = new Fix(
                "Change to " + Phrases.cite(row),
                origin.place().offset(),
                origin.place().length(),
                Spelling.name(row));
        findings.add(Code.SIMILAR_NAME, origin, message, () -> List.of(fix));
    }
}
