package lateral.run;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.tables.CellPosition;
import lateral.tables.HistoryGuess;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;

/**
 * A commented first model for a sales file, which solves as it stands. It is made in memory, so that it can be shown
 * before it is saved.
 *
 * @param file where it belongs: it names the sales file as seen from there
 * @param text empty if a file cannot be read, and then the diagnostics say why
 * @param guesses sentences on how the files are read, and last the line on what was read
 */
public record StarterModel(Path file, Optional<String> text, List<String> guesses, List<RunDiagnostic> diagnostics) {
    /** The files that go with the sales. */
    public record OtherFiles(Optional<Path> products, Optional<Path> stock, Optional<Path> orders) {
        public static final OtherFiles NONE = new OtherFiles(Optional.empty(), Optional.empty(), Optional.empty());

        Map<TableGuess.Kind, Path> byKind() {
            Map<TableGuess.Kind, Path> files = new EnumMap<>(TableGuess.Kind.class);
            products.ifPresent(file -> files.put(TableGuess.Kind.PRODUCTS, file));
            stock.ifPresent(file -> files.put(TableGuess.Kind.STOCK, file));
            orders.ifPresent(file -> files.put(TableGuess.Kind.ORDERS, file));
            return files;
        }
    }

    public StarterModel {
        guesses = List.copyOf(guesses);
        diagnostics = List.copyOf(diagnostics);
    }

    /** The name for a model of this sales file, such as {@code sales.inv} for {@code sales.csv.gz}. */
    public static String nameFor(Path sales) {
        return ModelDraft.stem(sales) + ".inv";
    }

    public static StarterModel of(Path sales, Path file, Progress progress) {
        return of(sales, OtherFiles.NONE, file, progress);
    }

    /** @throws java.util.concurrent.CancellationException once the progress is cancelled */
    public static StarterModel of(Path sales, OtherFiles others, Path file, Progress progress) {
        Reading<HistoryGuess> reading = TableReader.guess(TableFile.of(sales), progress);
        if (reading.value().isEmpty()) {
            return unreadable(file, sales, reading);
        }
        HistoryGuess guess = reading.value().get();
        List<String> guesses = new ArrayList<>(guess.reasons());
        List<TableGuess> tables = new ArrayList<>();
        for (Map.Entry<TableGuess.Kind, Path> other : others.byKind().entrySet()) {
            Reading<TableGuess> table = TableGuess.of(other.getKey(), TableFile.of(other.getValue()), guess, progress);
            if (table.value().isEmpty()) {
                return unreadable(file, other.getValue(), table);
            }
            tables.add(table.value().get());
            guesses.addAll(table.value().get().reasons());
        }
        guesses.add(guess.summary().line());
        StarterModel tried = ModelDraft.of(guess).beside(tables).tryOut(file, new ModelLoader(), progress);
        return new StarterModel(file, tried.text, guesses, tried.diagnostics);
    }

    private static StarterModel unreadable(Path file, Path table, Reading<?> reading) {
        return new StarterModel(
                file,
                Optional.empty(),
                List.of(),
                reading.problems().stream()
                        .map(problem -> diagnostic(problem, table))
                        .toList());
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

    private static RunDiagnostic diagnostic(TableProblem problem, Path table) {
        return new RunDiagnostic(
                problem.code(),
                RunDiagnostic.Grade.valueOf(problem.severity().name()),
                table,
                problem.position().map(CellPosition::line).orElse(0),
                problem.position().map(CellPosition::column).orElse(0),
                problem.message());
    }
}
