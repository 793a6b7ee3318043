package lateral.dsl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.syntax.ModelParser;
import lateral.model.Model;
import lateral.model.Route;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.Text;
import lateral.model.WhereClause;
import lateral.tables.Lines;
import lateral.tables.RowFilter;
import org.eclipse.emf.ecore.EObject;

/** Says which tables a text names, without reading them. That is for a caller who reads the large ones itself. */
public final class ModelTables {
    /** @param path as it is written */
    public record Use(TableKind kind, String path, Map<String, List<String>> options, List<RowFilter> where) {}

    private ModelTables() {}

    /** Statements with syntax errors are passed over. */
    public static List<Use> of(String text) {
        return sources(ModelParser.parse(text, new Lines(text), Progress.NONE).model()).stream()
                .map(source ->
                        new Use(TableKind.of(source), source.getPath().getValue(), options(source), filters(source)))
                .toList();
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

    /** None unless the table is a history. */
    public static List<RowFilter> filters(Source source) {
        return source.eContainer().eContents().stream()
                .flatMap(part -> part instanceof WhereClause where ? where.getFilters().stream() : Stream.empty())
                .map(filter -> new RowFilter(
                        filter.getColumn().getValue(),
                        !filter.isNegated(),
                        filter.getValue().getValue()))
                .toList();
    }
}
