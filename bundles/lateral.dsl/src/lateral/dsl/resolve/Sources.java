package lateral.dsl.resolve;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.Place;
import lateral.dsl.analysis.Origin;
import lateral.model.HistoryImport;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Route;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.Text;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.CellPosition;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.Reading;
import lateral.tables.RouteTable;
import lateral.tables.SalesColumns;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import lateral.tables.WarehouseRow;
import org.eclipse.emf.ecore.EObject;

/** Finds and reads the tables that a model names, and reports what their readers have to say. */
final class Sources {
    /** What was read from a table. */
    record Table<T>(T content, Path file, Text path) {
        Origin origin(CellPosition position) {
            return new Origin(path, Place.inTable(file, position.line(), position.column()));
        }
    }

    private static final String SHEET = "sheet";
    private static final String ENCODING = "encoding";
    private static final List<String> SALES_COLUMNS = List.of("period", "warehouse", "demand");

    private final FindingLog findings;
    private final TableCache cache;
    private final Progress progress;
    private final Map<Source, TableFile> located = new LinkedHashMap<>();

    Sources(Statements statements, TableCache cache, Progress progress) {
        this.progress = progress;
        findings = statements.findings();
        this.cache = cache;
        for (Statement statement : findings.model().getStatements()) {
            for (EObject part : statement instanceof Route ? List.<EObject>of() : statement.eContents()) {
                if (part instanceof Source source && checkOptions(source, statement instanceof HistoryImport)) {
                    locate(source.getPath())
                            .ifPresent(path -> located.put(
                                    source,
                                    new TableFile(
                                            List.of(path), option(source, SHEET), option(source, ENCODING), Map.of())));
                }
            }
        }
    }

    /** The model file, then the tables. */
    List<Path> files() {
        return Stream.concat(
                        Stream.of(findings.file()), located.values().stream().map(TableFile::path))
                .distinct()
                .toList();
    }

    Optional<Table<List<WarehouseRow>>> warehouses(Source source) {
        return read(source, cache.warehouses, List.of(), file -> TableReader.warehouses(file, progress));
    }

    Optional<Table<RouteTable>> routes(Source source, Names names) {
        return read(source, cache.routes, List.of(names), file -> TableReader.routes(file, names, progress));
    }

    Optional<Table<List<PolicyRow>>> policy(Source source, Names names) {
        return read(source, cache.policies, List.of(names), file -> TableReader.policy(file, names, progress));
    }

    Optional<Table<List<ObservationRow>>> observation(Source source, Names names) {
        return read(source, cache.observations, List.of(names), file -> TableReader.observation(file, names, progress));
    }

    Optional<Table<HistoryTable>> history(Source source, Names names, Set<Integer> served) {
        List<String> headers = SALES_COLUMNS.stream()
                .flatMap(column -> option(source, column).stream())
                .toList();
        return read(source, cache.histories, List.of(names, served, headers), file -> {
            if (headers.isEmpty()) {
                return TableReader.wideHistory(file, names, served, progress);
            }
            SalesColumns columns = new SalesColumns(headers.get(0), headers.get(1), headers.get(2));
            return TableReader.longHistory(file, columns, names, served, progress);
        });
    }

    private <T> Optional<Table<T>> read(
            Source source, TableCache.Shelf<T> shelf, List<?> arguments, Function<TableFile, Reading<T>> reader) {
        if (!located.containsKey(source)) {
            return Optional.empty();
        }
        TableFile file = located.get(source);

        Reading<T> reading = shelf.read(file, arguments, reader);

        Table<?> table = new Table<>(reading, file.path(), source.getPath());
        for (TableProblem problem : reading.problems()) {
            findings.add(
                    problem, problem.position().map(table::origin).orElseGet(() -> findings.origin(source.getPath())));
        }
        return reading.value().map(content -> new Table<>(content, file.path(), source.getPath()));
    }

    /** Backslashes separate folders on every system, and accents match however the file system stores them. */
    private Optional<Path> locate(Text text) {
        String written = text.getValue().replace('\\', '/');
        if (written.isBlank()) {
            findings.add(Code.SOURCE_PATH, text, "The path is empty. Name a CSV file or a workbook.");
            return Optional.empty();
        }
        try {
            List<Path> spellings = Stream.of(
                            written,
                            Normalizer.normalize(written, Normalizer.Form.NFC),
                            Normalizer.normalize(written, Normalizer.Form.NFD))
                    .distinct()
                    .map(findings.file()::resolveSibling)
                    .toList();
            return Optional.of(
                    spellings.stream().filter(Files::exists).findFirst().orElse(spellings.get(0)));
        } catch (InvalidPathException invalid) {
            findings.add(Code.SOURCE_PATH, text, "This system cannot use the path: " + invalid.getReason() + ".");
            return Optional.empty();
        }
    }

    private static Optional<String> option(Source source, String key) {
        return source.getOptions().stream()
                .filter(option -> option.getKey().getText().equals(key))
                .map(option -> option.getValue().getValue())
                .findFirst();
    }

    private boolean checkOptions(Source source, boolean history) {
        List<String> allowed = new ArrayList<>(history ? SALES_COLUMNS : List.of());
        allowed.addAll(List.of(SHEET, ENCODING));
        Set<String> given = new HashSet<>();
        for (Option option : source.getOptions()) {
            Name key = option.getKey();
            if (!allowed.contains(key.getText())) {
                String advice = "This table takes " + Phrases.list(allowed, "and") + ".";
                findings.addUnknown(Code.SOURCE_OPTION, key, "option", new Names(allowed), advice);
                return false;
            }
            if (!given.add(key.getText())) {
                findings.add(Code.SOURCE_OPTION, key, "The option '" + key.getText() + "' is given twice. Remove one.");
                return false;
            }
        }
        List<String> missing =
                SALES_COLUMNS.stream().filter(column -> !given.contains(column)).toList();
        if (!missing.isEmpty() && missing.size() < SALES_COLUMNS.size()) {
            String message =
                    "A history with a row per sale names three columns. Add " + Phrases.list(missing, "and") + ".";
            findings.add(Code.SOURCE_OPTION, source, message);
            return false;
        }
        return true;
    }
}
