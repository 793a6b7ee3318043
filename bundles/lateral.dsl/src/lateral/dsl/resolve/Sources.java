package lateral.dsl.resolve;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.Series;
import lateral.dsl.Place;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.TableKind;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Route;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.Text;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.CellPosition;
import lateral.tables.HistoryOptions;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.Reading;
import lateral.tables.RouteTable;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import lateral.tables.WarehouseRow;
import org.eclipse.emf.ecore.EObject;

/** Finds and reads the tables that a model names, and reports what their readers have to say. */
final class Sources {
    /** What was read from a table. */
    record Loaded<T>(T content, TableFile file, Text path) {
        Origin origin(CellPosition position) {
            return Sources.origin(file, path, position);
        }
    }

    private final FindingLog findings;
    private final TableCache cache;
    private final Progress progress;
    private final Map<Source, TableFile> located = new LinkedHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    Sources(FindingLog findings, TableCache cache, Progress progress) {
        this.findings = findings;
        this.cache = cache;
        this.progress = progress;
        for (Statement statement : findings.model().getStatements()) {
            for (EObject part : statement instanceof Route ? List.<EObject>of() : statement.eContents()) {
                if (part instanceof Source source && checkOptions(source)) {
                    List<Path> paths = locate(source.getPath());
                    if (!paths.isEmpty()) {
                        located.put(source, tableFile(source, paths));
                    }
                }
            }
        }
    }

    /** The model file, then the tables. */
    List<Path> files() {
        return Stream.concat(
                        Stream.of(findings.file()), located.values().stream().flatMap(file -> file.paths().stream()))
                .distinct()
                .toList();
    }

    /** Where files are looked for by a pattern. */
    List<Path> folders() {
        return List.copyOf(folders);
    }

    Optional<Loaded<List<WarehouseRow>>> warehouses(Source source) {
        return read(source, cache.warehouses, List.of(), file -> TableReader.warehouses(file, progress));
    }

    Optional<Loaded<RouteTable>> routes(Source source, Names names) {
        return read(source, cache.routes, List.of(names), file -> TableReader.routes(file, names, progress));
    }

    Optional<Loaded<RouteTable>> distances(Source source, Names names) {
        return read(source, cache.distances, List.of(names), file -> TableReader.distances(file, names, progress));
    }

    Optional<Loaded<List<PolicyRow>>> policy(Source source, Names names) {
        return read(source, cache.policies, List.of(names), file -> TableReader.policy(file, names, progress));
    }

    Optional<Loaded<List<ObservationRow>>> observation(Source source, Names names) {
        return read(source, cache.observations, List.of(names), file -> TableReader.observation(file, names, progress));
    }

    Optional<Loaded<HistoryTable>> history(Source source, HistoryOptions options, Names names, Set<Integer> served) {
        return read(
                source,
                cache.histories,
                List.of(options, names, served),
                file -> TableReader.history(file, options, names, served, progress));
    }

    Optional<Loaded<HistoryTable>> availability(Source source, HistoryTable history) {
        return read(
                source,
                cache.availability,
                List.of(history),
                file -> TableReader.availability(file, history, progress));
    }

    Optional<Loaded<Series>> forecasts(Source source, HistoryTable history) {
        return read(source, cache.forecasts, List.of(history), file -> TableReader.forecasts(file, history, progress));
    }

    Optional<Loaded<List<CalendarColumn>>> calendar(Source source, HistoryTable history) {
        return read(source, cache.calendars, List.of(history), file -> TableReader.calendar(file, history, progress));
    }

    /** The values of an option; none if it is not given. */
    static List<String> option(Source source, String key) {
        return source.getOptions().stream()
                .filter(option -> option.getKey().getText().equals(key))
                .flatMap(option -> option.getValues().stream().map(Text::getValue))
                .toList();
    }

    private <T> Optional<Loaded<T>> read(
            Source source, TableCache.Shelf<T> shelf, List<?> arguments, Function<TableFile, Reading<T>> reader) {
        if (!located.containsKey(source)) {
            return Optional.empty();
        }
        TableFile file = located.get(source);
        Text path = source.getPath();
        Reading<T> reading = shelf.read(file, arguments, reader);
        for (TableProblem problem : reading.problems()) {
            findings.add(
                    problem,
                    problem.position()
                            .map(position -> origin(file, path, position))
                            .orElseGet(() -> findings.origin(path)));
        }
        return reading.value().map(content -> new Loaded<>(content, file, path));
    }

    private static Origin origin(TableFile file, Text path, CellPosition position) {
        return new Origin(path, Place.inTable(position.file().orElse(file.path()), position.line(), position.column()));
    }

    private static TableFile tableFile(Source source, List<Path> paths) {
        Map<String, List<String>> columns = new HashMap<>();
        TableKind.of(source).columns().forEach(column -> columns.put(column, option(source, column)));
        columns.values().removeIf(List::isEmpty);
        return new TableFile(
                paths,
                option(source, TableKind.SHEET).stream().findFirst(),
                option(source, TableKind.ENCODING).stream().findFirst(),
                columns);
    }

    /** None if the path is wrong, which is reported. Backslashes separate folders on every system. */
    private List<Path> locate(Text text) {
        String written = text.getValue().replace('\\', '/');
        if (written.isBlank()) {
            findings.add(Code.SOURCE_PATH, text, "The path is empty. Name a CSV file or a workbook.");
            return List.of();
        }
        String name = written.substring(written.lastIndexOf('/') + 1);
        try {
            if (!TableFile.isPattern(name)) {
                return List.of(resolve(written));
            }
            String parent = written.substring(0, written.length() - name.length());
            Path folder = parent.isEmpty() ? findings.file().resolveSibling("") : resolve(parent);
            folders.add(folder.toAbsolutePath());
            List<Path> matches = TableFile.matching(folder, name);
            if (matches.isEmpty()) {
                String message = "No file matches " + Phrases.cite(written)
                        + ". Paths are relative to the model file, and * and ? work only in the name of a file.";
                findings.add(Code.SOURCE_PATH, text, message);
            }
            return matches;
        } catch (InvalidPathException invalid) {
            findings.add(Code.SOURCE_PATH, text, "This system cannot use the path: " + invalid.getReason() + ".");
            return List.of();
        }
    }

    /** Accents match however the file system stores them. */
    private Path resolve(String written) {
        List<Path> spellings = Stream.of(
                        written,
                        Normalizer.normalize(written, Normalizer.Form.NFC),
                        Normalizer.normalize(written, Normalizer.Form.NFD))
                .distinct()
                .map(findings.file()::resolveSibling)
                .toList();
        return spellings.stream().filter(Files::exists).findFirst().orElse(spellings.get(0));
    }

    private boolean checkOptions(Source source) {
        TableKind kind = TableKind.of(source);
        Set<String> given = new HashSet<>();
        for (Option option : source.getOptions()) {
            Name key = option.getKey();
            Text value = option.getValues().get(option.getValues().size() - 1);
            if (!kind.options().contains(key.getText())) {
                String advice = "This table takes " + String.join(", ", kind.options()) + ".";
                findings.addUnknown(Code.SOURCE_OPTION, key, "option", new Names(kind.options()), advice);
            } else if (!given.add(key.getText())) {
                findings.add(Code.SOURCE_OPTION, key, "The option '" + key.getText() + "' is given twice. Remove one.");
            } else if (option.getValues().size() > 1 && !kind.columns().contains(key.getText())) {
                findings.add(
                        Code.SOURCE_OPTION,
                        value,
                        "The option '" + key.getText() + "' takes one text. Only columns can be joined with +.");
            } else if (key.getText().equals(TableKind.EMPTY)
                    && !value.getValue().equals("zero")) {
                findings.add(
                        Code.SOURCE_OPTION,
                        value,
                        "Write empty: \"zero\" if an empty cell means no demand, or leave the option out.");
            } else {
                continue;
            }
            return false;
        }
        return true;
    }
}
