package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.Setting.Origin;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.Spelling;
import lateral.model.Name;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.model.WarehouseImport;
import lateral.tables.Names;
import lateral.tables.WarehouseRow;

/** The warehouses that tables and blocks declare, numbered in the order of the text. A refined row keeps its number. */
final class Roster {
    private final Statements statements;
    private final Findings findings;
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Names names;
    private boolean complete = true;

    Roster(Statements statements, Sources sources, FieldReader reader) {
        this.statements = statements;
        findings = statements.findings();
        Map<String, Site> byName = new LinkedHashMap<>();
        Map<String, Fields> rows = new HashMap<>();
        for (WarehouseImport statement : statements.all(WarehouseImport.class)) {
            Optional<Sources.Table<List<WarehouseRow>>> table = sources.warehouses(statement.getSource());
            complete &= table.isPresent()
                    && isWithinLimit(rows.size() + table.get().content().size(), statement);
            for (WarehouseRow row : complete ? table.get().content() : List.<WarehouseRow>of()) {
                addRow(
                        byName,
                        statement,
                        row.name().value(),
                        table.get().place(row.name().position()));
                rows.putIfAbsent(row.name().value(), reader.read(row, table.get()));
            }
        }
        Names rowNames = new Names(List.copyOf(byName.keySet()));
        statements
                .byName(WarehouseBlock.class, WarehouseBlock::getName, "warehouse")
                .forEach((name, block) -> {
                    Place declaration = findings.place(block.getName());
                    if (!byName.containsKey(name)) {
                        complete = complete && isWithinLimit(byName.size() + 1, block);
                        rowNames.find(name).ifPresent(row -> warnOfCase(declaration, name, rowNames.get(row)));
                    }
                    Site site = byName.computeIfAbsent(name, fresh -> new Site(name, declaration));
                    site.block = Optional.of(block);
                    site.declaration = declaration;
                    site.fields.fillFrom(reader.read(block.getFields(), Origin.BLOCK));
                });
        rows.forEach((name, fields) -> byName.get(name).fields.fillFrom(fields));
        sites.addAll(byName.values());
        sites.sort(Comparator.comparingInt(
                site -> site.table.isPresent() ? site.table.get().getOffset() : site.declaration.offset()));
        sites.forEach(site -> numbers.put(site.name, numbers.size()));
        names = new Names(sites.stream().map(site -> site.name).toList());
        if (complete && sites.isEmpty()) {
            complete = false;
            String message = "The model has no warehouses. Declare one, such as: "
                    + "warehouse Main { holding 1  shortage 9  demand normal(100, 20) }";
            findings.add(Code.NO_WAREHOUSES, findings.place(0, 0), message);
        }
    }

    /** False if warehouses may be lacking, for a reason that has been reported. Nothing can then be called missing. */
    boolean isComplete() {
        return complete;
    }

    List<Site> sites() {
        return sites;
    }

    Site site(int number) {
        return sites.get(number);
    }

    int size() {
        return sites.size();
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

    private void addRow(Map<String, Site> byName, WarehouseImport statement, String name, Place cell) {
        if (byName.containsKey(name)) {
            statements.reportDuplicate("warehouse", name, cell, byName.get(name).declaration);
            return;
        }
        Site site = new Site(name, cell);
        site.row = Optional.of(cell);
        site.table = Optional.of(statement);
        byName.put(name, site);
    }

    private boolean isWithinLimit(int count, Statement statement) {
        if (count > Limits.WAREHOUSES) {
            findings.add(Code.LIMIT, findings.keyword(statement), Limits.TOO_MANY_WAREHOUSES);
        }
        return count <= Limits.WAREHOUSES;
    }

    private void warnOfCase(Place place, String name, String row) {
        String message = Spelling.cite(name) + " is a new warehouse, although a table has " + Spelling.cite(row)
                + ". To refine that row, spell the name as it does.";
        Fix fix = new Fix("Change to " + Spelling.cite(row), place.offset(), place.length(), Spelling.name(row));
        findings.add(Code.SIMILAR_NAME, place, message, () -> List.of(fix));
    }
}
