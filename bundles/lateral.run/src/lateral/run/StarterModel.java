package lateral.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.dsl.syntax.Spelling;
import lateral.tables.CellPosition;
import lateral.tables.HistoryGuess;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;

/**
 * A commented first model for a sales file, which solves as it stands. It is made in memory, so that it can be shown
 * before it is saved.
 *
 * @param file where it belongs: it names the sales file as seen from there
 * @param text empty if the sales file cannot be read as a history, and then the diagnostics say why
 * @param guesses sentences on how the sales file is read, and last the line on what was read
 */
public record StarterModel(Path file, Optional<String> text, List<String> guesses, List<RunDiagnostic> diagnostics) {
    private static final int COMMENT_WIDTH = 100;
    private static final List<String> COLUMN_OPTIONS = List.of("period", "warehouse", "demand", "summed");

    /** The costs keep the conditions of the model, and a shortage cost of 9 to 1 asks for 90% service. */
    private static final String TEMPLATE = """
            // A first model for %s.
            // Replace the placeholder costs below before you act on its answer.
            network %s

            %s
            warehouses from history
            %s

            // PLACEHOLDER costs, for one unit and one %s.
            defaults {
              holding 1   // keeping a unit that was not sold
              shortage 9  // losing a sale
            }

            // PLACEHOLDER: the cost of shipping one unit to another warehouse, once demand is known.
            routes all cost 2

            // This plans a single period. If leftovers stay in stock for the next one, add:
            // horizon repeating

            // Every past period counts as equally likely. To follow trends and seasons instead, add:
            // forecast auto
            """;

    public StarterModel {
        guesses = List.copyOf(guesses);
        diagnostics = List.copyOf(diagnostics);
    }

    /** The name for a model of this sales file, such as {@code sales.inv} for {@code sales.csv.gz}. */
    public static String nameFor(Path sales) {
        return stem(sales) + ".inv";
    }

    /** @throws java.util.concurrent.CancellationException once the progress is cancelled */
    public static StarterModel of(Path sales, Path file, Progress progress) {
        Reading<HistoryGuess> reading = TableReader.guess(TableFile.of(sales), progress);
        if (reading.value().isEmpty()) {
            return new StarterModel(
                    file,
                    Optional.empty(),
                    List.of(),
                    reading.problems().stream()
                            .map(problem -> diagnostic(problem, sales))
                            .toList());
        }
        HistoryGuess guess = reading.value().get();
        String text = TEMPLATE.formatted(
                oneLine(String.valueOf(sales.getFileName())),
                Spelling.quote(oneLine(stem(sales))),
                guess.reasons().stream().map(StarterModel::comment).collect(Collectors.joining("\n")),
                historyStatement(guess, seenFrom(file, sales)),
                guess.table().summary().noun());
        List<String> guesses = new ArrayList<>(guess.reasons());
        guesses.add(guess.table().summary().line());
        Loading loading = load(file, text, progress);
        return new StarterModel(
                file,
                loading.model().map(sound -> text),
                guesses,
                loading.diagnostics().stream().map(RunDiagnostic::of).toList());
    }

    /** Never replaces a file. The message of an exception is a sentence for the user. */
    public void save() throws IOException {
        OutputFile.probe(file);
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            throw new IOException(file + " exists already, and is left as it is.", e);
        }
        try {
            OutputFile.writeText(file, out -> out.write(text.orElseThrow()));
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static String historyStatement(HistoryGuess guess, String path) {
        List<String> options = new ArrayList<>();
        guess.file().sheet().ifPresent(sheet -> options.add("sheet: " + Spelling.quote(sheet)));
        for (String option : COLUMN_OPTIONS) {
            List<String> headers = guess.file().columns(option);
            if (!headers.isEmpty()) {
                options.add(
                        option + ": " + headers.stream().map(Spelling::quote).collect(Collectors.joining(" + ")));
            }
        }
        if (guess.options().emptyAsZero()) {
            options.add("empty: \"zero\"");
        }
        StringBuilder statement = new StringBuilder("history from " + Spelling.quote(path));
        if (!options.isEmpty()) {
            statement.append(" (").append(String.join(", ", options)).append(')');
        }
        if (!guess.options().where().isEmpty()) {
            statement.append(guess.options().where().stream()
                    .map(filter -> Spelling.quote(filter.column())
                            + (filter.equal() ? " = " : " != ")
                            + Spelling.quote(filter.value()))
                    .collect(Collectors.joining(", ", "\n  where ", "")));
        }
        guess.options()
                .per()
                .ifPresent(length ->
                        statement.append("\n  per ").append(length.name().toLowerCase(Locale.ROOT)));
        return statement.toString();
    }

    /** Relative if the sales file lies in or near the model's folder, so that the two can be moved together. */
    private static String seenFrom(Path model, Path sales) {
        Path folder = realFolder(model);
        Path file = realFolder(sales).resolve(sales.getFileName());
        boolean near = file.startsWith(Objects.requireNonNullElse(folder.getParent(), folder));
        return (near ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    /** With links followed, as ".." would otherwise depend on the way there. */
    private static Path realFolder(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }

    private static Loading load(Path file, String text, Progress progress) {
        try {
            return new ModelLoader().load(file, text, Map.of(), progress);
        } catch (UnknownParameterException e) {
            throw new IllegalStateException("No parameter was overridden.", e);
        }
    }

    private static RunDiagnostic diagnostic(TableProblem problem, Path sales) {
        return new RunDiagnostic(
                problem.code(),
                RunDiagnostic.Grade.valueOf(problem.severity().name()),
                sales,
                problem.position().map(CellPosition::line).orElse(0),
                problem.position().map(CellPosition::column).orElse(0),
                problem.message());
    }

    private static String comment(String sentence) {
        return ("Guessed: " + oneLine(sentence))
                .replaceAll("(.{1," + COMMENT_WIDTH + "}|\\S+)(?: +|$)", "// $1\n")
                .stripTrailing();
    }

    /** A line break in a user's text would end the comment or the quotes that it stands in. */
    private static String oneLine(String text) {
        return text.replaceAll("\\R|\\p{Cc}", " ");
    }

    private static String stem(Path sales) {
        return Objects.toString(sales.getFileName(), "sales").replaceFirst("(?i)(?<=.)(\\.[a-z]{3,4})?\\.[a-z]+$", "");
    }
}
