package lateral.run;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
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
    public StarterModel {
        guesses = List.copyOf(guesses);
        diagnostics = List.copyOf(diagnostics);
    }

    /** The name for a model of this sales file, such as {@code sales.inv} for {@code sales.csv.gz}. */
    public static String nameFor(Path sales) {
        return ModelDraft.stem(sales) + ".inv";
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
        String text = ModelDraft.of(guess).text(file);
        List<String> guesses = new ArrayList<>(guess.reasons());
        guesses.add(guess.summary().line());
        Loading loading = ModelDraft.load(new ModelLoader(), file, text, progress);
        return new StarterModel(
                file,
                Optional.of(text)
                        .filter(sound -> loading.model().isPresent()
                                || loading.catalogue().isPresent()),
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

    private static RunDiagnostic diagnostic(TableProblem problem, Path sales) {
        return new RunDiagnostic(
                problem.code(),
                RunDiagnostic.Grade.valueOf(problem.severity().name()),
                sales,
                problem.position().map(CellPosition::line).orElse(0),
                problem.position().map(CellPosition::column).orElse(0),
                problem.message());
    }
}
