package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lateral.dsl.analysis.Origin;
import lateral.model.Expression;
import lateral.model.HistoryImport;
import lateral.model.ProductBlock;
import lateral.model.ProductImport;
import lateral.model.ProductSetting;
import lateral.model.ProductStatement;
import lateral.model.ProductsFromHistory;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.CatalogueHistory;
import lateral.tables.Names;
import lateral.tables.ProductRow;
import lateral.tables.TableCell;

/** The products that tables, blocks and the history declare. They are in that order, and a block may refine any. */
final class ProductList {
    private final Map<String, Sources.Loaded<ProductRow>> rows = new LinkedHashMap<>();
    private final Map<String, Map<String, Expression>> blocks = new LinkedHashMap<>();
    private final Map<String, Origin> blockNames = new HashMap<>();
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
                    .ifPresent(table -> table.content().forEach(row -> addRow(table.map(all -> row), statements)));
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
        Names refinable = new Names(declared);
        statements.byName(ProductBlock.class, ProductBlock::getName, "product").forEach((name, block) -> {
            OptionalInt refined = refinable.find(name);
            if (refined.isEmpty()) {
                declared.add(name);
                blockNames.put(name, findings.origin(block.getName()));
            }
            blocks.put(
                    refined.isEmpty() ? name : refinable.get(refined.getAsInt()),
                    settings(block, parameters, known, findings));
        });
        names = new Names(declared);
        if (declared.isEmpty() && !findings.hasErrors()) {
            findings.add(Code.NO_PRODUCTS, firstStatement, "This declares no product.");
        }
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
