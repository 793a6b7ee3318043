package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.dsl.analysis.Origin;
import lateral.model.Expression;
import lateral.model.Field;
import lateral.model.HistoryImport;
import lateral.model.ProductBlock;
import lateral.model.ProductImport;
import lateral.model.ProductSetting;
import lateral.model.ProductStatement;
import lateral.model.ProductsFromHistory;
import lateral.model.Source;
import lateral.model.SupplierField;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.network.InvLineage;
import lateral.tables.CatalogueHistory;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.ProductRow;
import lateral.tables.RowAccount;
import lateral.tables.RowAccount.RowCount;
import lateral.tables.TableCell;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;

/** The products that tables, blocks and the history declare. They are in that order, and a block may refine any. */
final class ProductList {
    private final Map<String, Sources.Loaded<ProductRow>> rows = new LinkedHashMap<>();
    private final Map<String, Map<String, Expression>> blocks = new LinkedHashMap<>();
    private final Map<String, Origin> blockNames = new HashMap<>();
    private final Map<String, List<Field>> words = new HashMap<>();
    private final Map<String, Mention> sources = new HashMap<>();
    private final Map<String, Mention> depots = new LinkedHashMap<>();
    private final Origin firstStatement;
    private final Optional<ProductsFromHistory> fromHistory;
    private final Names names;

    ProductList(
            Statements statements,
            Sources sources,
            Parameters parameters,
            Optional<Sources.Loaded<CatalogueHistory>> history) {
        FindingLog findings = statements.findings();
        firstStatement = findings.keyword(statements.all(ProductStatement.class).get(0));
        Names known = new Names(List.copyOf(parameters.values().keySet()));
        for (ProductImport statement : statements.all(ProductImport.class)) {
            sources.products(
                            statement.getSource(),
                            List.copyOf(parameters.values().keySet()))
                    .ifPresent(table ->
                            sold(table, history, sources).forEach(row -> addRow(table.map(all -> row), statements)));
        }
        fromHistory = statements.single(ProductsFromHistory.class, "products from the history");
        if (statements.all(HistoryImport.class).isEmpty()) {
            fromHistory.ifPresent(statement -> HistoryResolver.reportNoHistory(statement, findings));
        }
        List<String> declared = new ArrayList<>(rows.keySet());
        Names inTables = new Names(declared);
        fromHistory
                .flatMap(statement -> history)
                .ifPresent(table -> table.content().products().stream()
                        .map(TableCell::value)
                        .filter(name -> inTables.find(name).isEmpty())
                        .forEach(declared::add));
        reportUnlisted(declared.subList(rows.size(), declared.size()), statements);
        Names refinable = new Names(declared);
        statements.byName(ProductBlock.class, ProductBlock::getName, "product").forEach((name, block) -> {
            OptionalInt refined = refinable.find(name);
            if (refined.isEmpty()) {
                declared.add(name);
                blockNames.put(name, findings.origin(block.getName()));
            }
            String product = refined.isEmpty() ? name : refinable.get(refined.getAsInt());
            blocks.put(product, settings(block, parameters, known, findings));
            words.put(product, block.getFields());
        });
        names = new Names(declared);
        declared.forEach(product -> readSource(product, findings));
        if (declared.isEmpty() && !findings.hasErrors()) {
            findings.add(Code.NO_PRODUCTS, firstStatement, "This declares no product.");
        }
    }

    /** With the option to skip what is unknown, only the rows of products that the history has, or that are new. */
    private static List<ProductRow> sold(
            Sources.Loaded<List<ProductRow>> table,
            Optional<Sources.Loaded<CatalogueHistory>> history,
            Sources sources) {
        if (history.isEmpty() || !table.file().clauses().skipsUnknown()) {
            return table.content();
        }
        List<ProductRow> sold = table.content().stream()
                .filter(row -> history.get().content().has(row.name().value())
                        || WarehouseRow.Field.LINEAGE.stream().anyMatch(row.texts()::containsKey))
                .toList();
        int unsold = table.content().size() - sold.size();
        sources.account(
                (Source) table.path().eContainer(),
                new RowAccount(new RowCount(-unsold, 0), Map.of())
                        .plus(RowAccount.leaving(Omission.UNSOLD, new RowCount(unsold, Double.NaN))));
        return sold;
    }

    /** Such a product is planned with the model's own values, which are seldom its price. */
    private void reportUnlisted(List<String> unlisted, Statements statements) {
        Set<String> withBlocks = statements.all(ProductBlock.class).stream()
                .map(block -> block.getName().getText())
                .collect(Collectors.toSet());
        List<String> lacking = unlisted.stream()
                .filter(name -> !withBlocks.contains(name))
                .map(Phrases::cite)
                .toList();
        if (!lacking.isEmpty()
                && rows.values().stream()
                        .anyMatch(row -> !row.content().values().isEmpty())) {
            statements
                    .findings()
                    .add(
                            Code.UNLISTED_PRODUCT,
                            statements
                                    .all(ProductImport.class)
                                    .get(0)
                                    .getSource()
                                    .getPath(),
                            "The list lacks " + Phrases.list(lacking, "and")
                                    + ", which the history has, so the parameters keep the model's values there. Add what is missing to the list.");
        }
    }

    /** For each parameter that the product's row gives under a header such as "Lead time (days)", that unit. */
    Map<String, TimeSpan> units(String product) {
        Map<String, TimeSpan> units = new HashMap<>();
        Optional.ofNullable(rows.get(product)).ifPresent(row -> {
            units.putAll(row.content().units());
            units.keySet().retainAll(row.content().values().keySet());
        });
        units.keySet().removeAll(definitions(product).keySet());
        return units;
    }

    /** What the product's block and its row tell the forecast. */
    Optional<InvLineage> lineage(String product, LineageReader reader, Evaluator evaluator) {
        return reader.read(texts(product), fields(product), Optional.empty(), evaluator);
    }

    private List<Field> fields(String product) {
        return words.getOrDefault(product, List.of());
    }

    private Optional<Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>>> texts(String product) {
        return Optional.ofNullable(rows.get(product)).map(row -> row.map(ProductRow::texts));
    }

    private void readSource(String product, FindingLog findings) {
        for (Mention source : DepotResolver.sources(texts(product), fields(product), findings)) {
            sources.put(product, source);
            // Each mistake in the text gets its own quick fix.
            depots.putIfAbsent(
                    source.origin().place().isInTable()
                            ? source.name()
                            : source.origin().place().toString(),
                    source);
        }
    }

    Optional<Mention> source(String product) {
        return Optional.ofNullable(sources.get(product));
    }

    /** The block beats the row. */
    Optional<Mention> supplier(String product, FindingLog findings) {
        return Mention.written(fields(product), SupplierField.class, SupplierField::getSupplier, "supplier", findings)
                .or(() -> Optional.ofNullable(rows.get(product))
                        .flatMap(row -> row.content()
                                .supplier()
                                .map(cell -> new Mention(cell.value(), row.origin(cell.position())))));
    }

    Map<String, String> cells(String product) {
        return Optional.ofNullable(rows.get(product))
                .map(row -> row.content().byHeader())
                .orElse(Map.of());
    }

    /** The sources of all products. */
    Collection<Mention> depots() {
        return depots.values();
    }

    /** The name in its row, if a table has one. */
    Optional<Origin> row(String product) {
        return Optional.ofNullable(rows.get(product)).map(ProductList::declaration);
    }

    Names names() {
        return names;
    }

    Origin declaration(String product) {
        return rows.containsKey(product)
                ? declaration(rows.get(product))
                : blockNames.getOrDefault(product, firstStatement);
    }

    /** Whether any name in the history is a product. */
    boolean isOpen() {
        return fromHistory.isPresent();
    }

    /** The parameters that a row or a block sets for some product. */
    Set<String> parametersSet() {
        Set<String> set = new HashSet<>();
        rows.values().forEach(row -> set.addAll(row.content().values().keySet()));
        blocks.values().forEach(settings -> set.addAll(settings.keySet()));
        return set;
    }

    /** What a product's block puts in place of the definitions of parameters. */
    Map<String, Expression> definitions(String product) {
        return blocks.getOrDefault(product, Map.of());
    }

    /** The values in a product's row, except those that its block replaces. Reports the faults of that row. */
    Map<String, Double> values(String product, FindingLog findings) {
        Map<String, Double> values = new HashMap<>();
        Optional.ofNullable(rows.get(product)).ifPresent(row -> {
            row.content().problems().forEach(problem -> findings.add(problem, row));
            row.content().values().forEach((parameter, cell) -> values.put(parameter, cell.value()));
        });
        values.keySet().removeAll(definitions(product).keySet());
        return values;
    }

    private void addRow(Sources.Loaded<ProductRow> row, Statements statements) {
        String name = row.content().name().value();
        if (rows.putIfAbsent(name, row) != null) {
            statements.reportDuplicate("product", name, declaration(row), declaration(rows.get(name)));
        }
    }

    private static Origin declaration(Sources.Loaded<ProductRow> row) {
        return row.origin(row.content().name().position());
    }

    private static Map<String, Expression> settings(
            ProductBlock block, Parameters parameters, Names known, FindingLog findings) {
        Map<String, Expression> settings = new HashMap<>();
        for (ProductSetting setting : block.getSettings()) {
            String name = setting.getName().getText();
            if (!parameters.values().containsKey(name)) {
                findings.addUnknown(
                        Code.UNKNOWN_PARAMETER, setting.getName(), "parameter", known, "Declare it with 'param'.");
            } else if (settings.putIfAbsent(name, setting.getValue()) != null) {
                String message = Phrases.cite(name) + " is already given"
                        + findings.origin(settings.get(name)).onLine() + ". Remove one of the two.";
                findings.add(Code.DUPLICATE_FIELD, setting.getName(), message);
            }
            // Evaluating it shows its unknown names now, instead of when the product's turn comes.
            parameters.evaluator().value(setting.getValue());
        }
        return settings;
    }
}
