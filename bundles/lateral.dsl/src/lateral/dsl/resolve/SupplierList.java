package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Spelling;
import lateral.model.Statement;
import lateral.model.SupplierBlock;
import lateral.model.SupplierImport;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvSupplier;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.Names;
import lateral.tables.SupplierRow;
import lateral.tables.TableReader;

/** The suppliers that tables and blocks declare, and who sells which product. */
final class SupplierList {
    private final Statements statements;
    private final FindingLog findings;
    private final Map<String, SupplierTerms> declared = new LinkedHashMap<>();
    private final Map<String, SupplierTerms> byProduct = new HashMap<>();
    private final Names names;
    private boolean complete = true;
    private boolean stateSharedTerms;
    private Optional<SupplierTerms> forAll = Optional.empty();

    SupplierList(Statements statements, Sources sources, Trace trace) {
        this.statements = statements;
        findings = statements.findings();
        for (SupplierImport statement : statements.all(SupplierImport.class)) {
            Optional<Sources.Loaded<List<SupplierRow>>> table = sources.suppliers(statement.getSource());
            complete &= table.isPresent();
            table.ifPresent(rows -> rows.content().forEach(row -> addRow(rows.map(all -> row))));
        }
        Names inTables = new Names(List.copyOf(declared.keySet()));
        statements
                .byName(SupplierBlock.class, SupplierBlock::getName, "supplier")
                .forEach((name, block) -> addBlock(name, block, inTables));
        names = new Names(List.copyOf(declared.keySet()));
        declared.forEach((name, terms) -> trace.putSupplier(name, terms.row().map(SupplierList::cell)));
    }

    /** For a model without products, which can have only one. */
    Optional<SupplierTerms> only() {
        declared.values().stream()
                .skip(1)
                .findFirst()
                .ifPresent(
                        second -> findings.add(
                                Code.DUPLICATE_STATEMENT,
                                second.declaration(),
                                "A model without products can have only one supplier. Keep one, in a table with 'where', or declare products and say who sells each."));
        return declared.values().stream().findFirst();
    }

    /** Finds the supplier of each product, and checks the terms of all. If no product names one, a single supplier sells all. */
    void assign(ProductList products, FieldReader reader) {
        for (SupplierTerms terms : declared.values()) {
            InvSupplier shared = terms.shared(reader);
            stateSharedTerms |= shared.isSetSetupCost()
                    || reader.trace()
                            .ofValue(Subject.of(shared, Literals.INV_SUPPLIER__MIN_VALUE))
                            .isPresent();
        }
        ToIntFunction<String> lookup = TableReader.lookup(names);
        Map<String, SupplierTerms> undeclared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> without = new ArrayList<>();
        for (String product : products.names().all()) {
            Optional<Mention> named = products.supplier(product, findings);
            if (named.isEmpty()) {
                without.add(Phrases.cite(product));
                continue;
            }
            Mention mention = named.get();
            int number = mention.origin().place().isInTable()
                    ? lookup.applyAsInt(mention.name())
                    : names.all().indexOf(mention.name());
            byProduct.put(product, number >= 0 ? declared.get(names.get(number)) : undeclared(mention, undeclared));
        }
        if (byProduct.isEmpty() && declared.size() == 1) {
            forAll = declared.values().stream().findFirst();
        } else if (!without.isEmpty() && !declared.isEmpty() && !findings.hasErrors()) {
            findings.add(
                    Code.NO_SUPPLIER,
                    findings.keyword(firstStatement()),
                    Phrases.list(without, "and") + (without.size() == 1 ? " has" : " have")
                            + " no supplier, and so none of these terms. Name it in a column 'supplier' of the list of products, or in the product's block.");
        }
    }

    /** Whether any states a set-up cost or a least value, be it 0. */
    boolean stateSharedTerms() {
        return stateSharedTerms;
    }

    Optional<SupplierTerms> of(String product) {
        return Optional.ofNullable(byProduct.get(product)).or(() -> forAll);
    }

    /** A list of products may name suppliers that have no terms, which is doubtful only beside some that have. */
    private SupplierTerms undeclared(Mention mention, Map<String, SupplierTerms> met) {
        if (complete && !mention.origin().place().isInTable()) {
            findings.addUnknown(
                    Code.UNKNOWN_SUPPLIER,
                    mention.name(),
                    mention.origin(),
                    "supplier",
                    names,
                    "Declare it with 'supplier'.");
        } else if (complete && !declared.isEmpty() && !met.containsKey(mention.name())) {
            findings.addUnknown(
                    Code.NO_SUPPLIER,
                    mention.name(),
                    mention.origin(),
                    "supplier",
                    names,
                    "Its products are bought without a supplier's terms. To confirm that, write: supplier "
                            + Spelling.name(mention.name()) + " { }");
        }
        return met.computeIfAbsent(
                mention.name(), name -> new SupplierTerms(name, mention.origin(), Optional.empty(), List.of()));
    }

    private Statement firstStatement() {
        return statements.all(Statement.class).stream()
                .filter(statement -> statement instanceof SupplierBlock || statement instanceof SupplierImport)
                .findFirst()
                .orElseThrow();
    }

    private void addRow(Sources.Loaded<SupplierRow> row) {
        String name = row.content().terms().name().value();
        if (declared.putIfAbsent(name, new SupplierTerms(name, cell(row), Optional.of(row), List.of())) != null) {
            statements.reportDuplicate(
                    "supplier", name, cell(row), declared.get(name).declaration());
        }
    }

    private void addBlock(String name, SupplierBlock block, Names inTables) {
        Origin declaration = findings.origin(block.getName());
        Optional<SupplierTerms> refined = Optional.ofNullable(declared.get(name));
        if (refined.isEmpty()) {
            inTables.find(name).ifPresent(row -> findings.warnOfCase(declaration, "supplier", name, inTables.get(row)));
        }
        declared.put(
                name, new SupplierTerms(name, declaration, refined.flatMap(SupplierTerms::row), block.getFields()));
    }

    private static Origin cell(Sources.Loaded<SupplierRow> row) {
        return row.origin(row.content().terms().name().position());
    }
}
