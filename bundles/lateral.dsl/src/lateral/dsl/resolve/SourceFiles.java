package lateral.dsl.resolve;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.syntax.Spelling;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Parameter;
import lateral.model.ProductStatement;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.Text;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.Names;
import lateral.tables.TableFile;

/** Finds the files of the tables that a model names, and checks their options. */
final class SourceFiles {
    private final Statements statements;
    private final FindingLog findings;
    private final Map<Source, TableFile> located = new LinkedHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    /** @param substitutes tables to read in place of the files that the model names for their kind */
    SourceFiles(Statements statements, Map<TableKind, TableFile> substitutes) {
        this.statements = statements;
        findings = statements.findings();
        for (Source source : ModelTables.sources(findings.model())) {
            if (checkOptions(source)) {
                Optional.ofNullable(substitutes.get(TableKind.of(source)))
                        .or(() -> Optional.of(locate(source.getPath()))
                                .filter(paths -> !paths.isEmpty())
                                .map(TableFile::of))
                        .ifPresent(file ->
                                located.put(source, ModelTables.of(source).applyTo(file)));
            }
        }
    }

    /** Without those whose path or options are wrong. */
    Map<Source, TableFile> located() {
        return located;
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
        List<String> allowed = new ArrayList<>(kind.options());
        if (kind.setsParameters()) {
            statements
                    .all(Parameter.class)
                    .forEach(parameter -> allowed.add(parameter.getName().getText()));
        }
        Set<String> given = new HashSet<>();
        for (Option option : source.getOptions()) {
            Name key = option.getKey();
            Text value = option.getValues().get(option.getValues().size() - 1);
            if (!allowed.contains(key.getText())) {
                String advice = "This table takes " + String.join(", ", allowed) + ".";
                findings.addUnknown(Code.SOURCE_OPTION, key, "option", new Names(allowed), advice);
            } else if (!given.add(key.getText())) {
                findings.add(Code.SOURCE_OPTION, key, "The option '" + key.getText() + "' is given twice. Remove one.");
            } else if (option.getValues().size() > 1 && !kind.columns().contains(key.getText())) {
                findings.add(
                        Code.SOURCE_OPTION,
                        value,
                        "The option '" + key.getText() + "' takes one text. Only columns can be joined with +.");
            } else if (!kind.setsParameters()
                    && TableKind.CHOICES.containsKey(key.getText())
                    && !TableKind.CHOICES.get(key.getText()).contains(value.getValue())) {
                List<String> choices = TableKind.CHOICES.get(key.getText()).stream()
                        .map(Spelling::quote)
                        .toList();
                findings.add(
                        Code.SOURCE_OPTION,
                        value,
                        "Write " + key.getText() + ": " + String.join(" or ", choices) + ", or leave the option out.");
            } else if (key.getText().equals(TableKind.PRODUCT)
                    && statements.all(ProductStatement.class).isEmpty()) {
                reportNoProducts(key, (Statement) source.eContainer());
            } else {
                continue;
            }
            return false;
        }
        return true;
    }

    private void reportNoProducts(Name option, Statement statement) {
        String message =
                "The model has no products. Declare them, such as with 'products from history', or keep one product's rows with 'where'.";
        findings.add(
                Code.SOURCE_OPTION,
                findings.origin(option),
                message,
                () -> List.of(new Edits(findings)
                        .addAfter("Take the products from the history", statement, List.of("products from history"))));
    }
}
