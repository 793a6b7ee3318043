package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.core.Horizon;

/**
 * What a result records of its model.
 *
 * @param title the network's, or else the model file's name
 * @param historySummary what was read from the history and what was left out, in one line
 * @param inputs the model file and the tables that it reads
 * @param forecast the one that the answer rests on
 * @param tables what became of the rows of each; none if they were not all read in this run
 */
public record ModelSummary(
        String title,
        Horizon horizon,
        Optional<String> historySummary,
        List<InputFile> inputs,
        Optional<ForecastSummary> forecast,
        List<TableUsage> tables) {

    public ModelSummary {
        inputs = List.copyOf(inputs);
        tables = List.copyOf(tables);
    }

    /** For a model that could not be read. */
    public static ModelSummary unread(Path file) {
        return new ModelSummary(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.inv$", ""),
                Horizon.SINGLE,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    public ModelSummary withHorizon(Horizon other) {
        return new ModelSummary(title, other, historySummary, inputs, forecast, tables);
    }

    public ModelSummary withForecast(Optional<ForecastSummary> used) {
        return new ModelSummary(title, horizon, historySummary, inputs, used, tables);
    }

    public ModelSummary withTables(List<TableUsage> read) {
        return new ModelSummary(title, horizon, historySummary, inputs, forecast, read);
    }

    public List<Path> files() {
        return inputs.stream().map(InputFile::file).toList();
    }

    /** The files that have changed or gone since the run. This reads them all. */
    public List<Path> changedFiles() {
        return inputs.stream()
                .filter(InputFile::hasChanged)
                .map(InputFile::file)
                .toList();
    }
}
