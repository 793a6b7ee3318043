package lateral.dsl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.syntax.ModelParser;
import lateral.model.HistoryImport;
import lateral.model.Model;
import lateral.model.Route;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.Text;
import lateral.model.WhereClause;
import lateral.tables.Lines;
import lateral.tables.RowFilter;
import lateral.tables.TableClauses;
import lateral.tables.TableFile;
import org.eclipse.emf.ecore.EObject;

/** Says which tables a text names, without reading them. That is for a caller who reads the large ones itself. */
public final class ModelTables {
    /**
     * @param path as it is written
     * @param keys the headers that the history has for the warehouse and the product, unless this is the history
     */
    public record Use(
            TableKind kind,
            String path,
            Map<String, List<String>> options,
            List<RowFilter> where,
            Map<String, List<String>> keys) {
        /** A table with all that the model says about it. A history takes its filters among its other clauses instead. */
        public TableFile applyTo(TableFile plain) {
            TableFile file = plain;
            Map<String, String> choices = new HashMap<>();
            for (Map.Entry<String, List<String>> option : options.entrySet()) {
                String first = option.getValue().get(0);
                if (option.getKey().equals(TableKind.SHEET)) {
                    file = file.withSheet(first);
                } else if (option.getKey().equals(TableKind.ENCODING)) {
                    file = file.withEncoding(first);
                } else if (kind.setsParameters()
                        ? option.getKey().equals(TableClauses.UNKNOWN) && first.equals(TableClauses.SKIP)
                        : TableKind.CHOICES.containsKey(option.getKey())) {
                    choices.put(option.getKey(), first);
                } else {
                    file = file.withColumns(option.getKey(), option.getValue());
                }
            }
            return file.with(new TableClauses(kind == TableKind.HISTORY ? List.of() : where, choices, keys));
        }
    }

    private ModelTables() {}

    /** Statements with syntax errors are passed over. */
    public static List<Use> of(String text) {
        return sources(ModelParser.parse(text, new Lines(text), Progress.NONE).model()).stream()
                .map(ModelTables::of)
                .toList();
    }

    public static Use of(Source source) {
        Map<String, List<String>> keys = new HashMap<>();
        if (source.eContainer().eContainer() instanceof Model model
                && !(source.eContainer() instanceof HistoryImport)) {
            model.getStatements().stream()
                    .filter(HistoryImport.class::isInstance)
                    .findFirst()
                    .ifPresent(history -> keys.putAll(options(((HistoryImport) history).getSource())));
            keys.keySet().retainAll(Set.of("warehouse", TableKind.PRODUCT));
        }
        return new Use(TableKind.of(source), source.getPath().getValue(), options(source), filters(source), keys);
    }

    public static List<Source> sources(Model model) {
        List<Source> sources = new ArrayList<>();
        for (Statement statement : model.getStatements()) {
            // There can be many thousands of these, and none reads a table.
            for (EObject part : statement instanceof Route ? List.<EObject>of() : statement.eContents()) {
                if (part instanceof Source source) {
                    sources.add(source);
                }
            }
        }
        return sources;
    }

    public static Map<String, List<String>> options(Source source) {
        Map<String, List<String>> options = new HashMap<>();
        source.getOptions()
                .forEach(option -> options.putIfAbsent(
                        option.getKey().getText(),
                        option.getValues().stream().map(Text::getValue).toList()));
        return options;
    }

    public static List<RowFilter> filters(Source source) {
        return Stream.concat(source.getClauses().stream(), source.eContainer().eContents().stream())
                .flatMap(part -> part instanceof WhereClause where ? where.getFilters().stream() : Stream.empty())
                .map(filter -> new RowFilter(
                        filter.getColumn().getValue(),
                        !filter.isNegated(),
                        filter.getValue().getValue()))
                .toList();
    }
}
