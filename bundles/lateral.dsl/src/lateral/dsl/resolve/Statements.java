package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.dsl.analysis.Origin;
import lateral.model.HorizonChoice;
import lateral.model.InvPackage;
import lateral.model.LineageField;
import lateral.model.Name;
import lateral.model.QuantityField;
import lateral.model.RouteStatement;
import lateral.model.ServiceTarget;
import lateral.model.SourceField;
import lateral.model.Statement;
import lateral.model.SupplierBlock;
import lateral.model.SupplierImport;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.RouteTerm;
import lateral.model.check.WarehouseFields;
import lateral.tables.WarehouseRow;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds the statements of a model by their kind. */
record Statements(FindingLog findings) {
    <T extends Statement> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Statement statement : findings.model().getStatements()) {
            if (kind.isInstance(statement)) {
                found.add(kind.cast(statement));
            }
        }
        return found;
    }

    /** The keywords of the text that bear on which columns of its tables are read. */
    Set<String> words() {
        Set<String> words = new HashSet<>();
        for (Statement statement : findings.model().getStatements()) {
            if (statement instanceof RouteStatement route) {
                Stream.of(RouteTerm.values())
                        .filter(term -> TermResolver.written(route, term).isPresent())
                        .forEach(term -> words.add(term.keyword()));
            } else if (statement instanceof SupplierBlock || statement instanceof SupplierImport) {
                words.add("supplier");
            } else if (statement instanceof ServiceTarget) {
                words.add("fillrate");
            } else if (statement instanceof HorizonChoice horizon && horizon.isRepeating()) {
                words.add("repeating");
            } else {
                EcoreUtil.<QuantityField>getObjectsByType(statement.eContents(), InvPackage.Literals.QUANTITY_FIELD)
                        .forEach(field -> words.add(WarehouseFields.keyword(WarehouseFields.of(field.getQuantity()))));
                if (statement.eContents().stream().anyMatch(SourceField.class::isInstance)) {
                    words.add(WarehouseRow.Field.SOURCE.keyword());
                }
                EcoreUtil.<LineageField>getObjectsByType(statement.eContents(), InvPackage.Literals.LINEAGE_FIELD)
                        .forEach(field -> words.add(LineageReader.feature(field).getName()));
            }
        }
        return words;
    }

    /** The statement of a kind that may occur only once. */
    <T extends Statement> Optional<T> single(Class<T> kind, String what) {
        List<T> found = all(kind);
        found.stream().skip(1).forEach(again -> reportRepeat(again, found.get(0), what));
        return found.stream().findFirst();
    }

    void reportRepeat(Statement again, Statement first, String what) {
        String message = Phrases.repeated(what, findings.origin(first).onLine());
        findings.add(Code.DUPLICATE_STATEMENT, findings.keyword(again), message);
    }

    /** The statements of a kind by their names, in the order of the text. Of two with one name, the first counts. */
    <T extends Statement> Map<String, T> byName(Class<T> kind, Function<T, Name> nameOf, String what) {
        Map<String, T> named = new LinkedHashMap<>();
        for (T statement : all(kind)) {
            Name name = nameOf.apply(statement);
            if (name.getText().isEmpty()) {
                findings.add(Code.EMPTY_NAME, name, Phrases.unnamed(what));
            } else if (named.containsKey(name.getText())) {
                Origin first = findings.origin(named.get(name.getText()));
                reportDuplicate(what, name.getText(), findings.origin(name), first);
            } else {
                named.put(name.getText(), statement);
            }
        }
        return named;
    }

    void reportDuplicate(String what, String name, Origin again, Origin first) {
        findings.add(Code.DUPLICATE_NAME, again, Phrases.redeclared(what, name, first.onLine()));
    }
}
