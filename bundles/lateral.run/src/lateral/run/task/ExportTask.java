package lateral.run.task;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.run.Accuracy;
import lateral.run.Answer;
import lateral.run.ComingForecast;
import lateral.run.OutputFile;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.ExtensiveForm;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes the extensive form. A stopped export leaves no file, since half a programme is no answer. */
public record ExportTask() implements Task<ExportTask.ExportedProgramme> {
    private static final int DEFAULT_SAMPLE = 1000;

    public static final TaskOption<Path> TARGET = TaskOption.of("exportTo", ValueType.FILE)
            .flag("--to", "OUT.mps", "The file to write.")
            .field("MPS &file", "A path, taken from the folder of the results")
            .initially(model -> model + ".mps")
            .required("An export needs a file to write.")
            .build();

    public static final TaskOption<Integer> SCENARIOS = TaskOption.of("scenarios", ValueType.COUNT)
            .flag(
                    "--scenarios",
                    "N",
                    "How many to sample where they cannot be listed. Default: " + DEFAULT_SAMPLE + ".")
            .field("Sc&enarios", "How many to sample, if they cannot be listed")
            .check(count -> count > 0, "An export needs at least one scenario.")
            .check(
                    count -> count <= ExtensiveForm.MOST_SCENARIOS,
                    String.format(
                            Locale.ROOT, "An export samples at most %,d scenarios.", ExtensiveForm.MOST_SCENARIOS))
            .build();

    public record ExportedProgramme(Accuracy accuracy, MpsFile mps) implements Answer {}

    /** @param sampled whether its scenarios are a sample, so that its optimum is only an estimate of the model's */
    public record MpsFile(Path file, int scenarios, boolean sampled, long rows, long columns) {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "export",
                "Write the problem as one linear programme, for any other solver.",
                "The extensive form in MPS, with safe names and a legend in its comments.",
                List.of("north.inv --to north.mps --scenarios 500"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Export as MPS", "The whole problem as one linear programme, for another solver.");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.EXPORT);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(TARGET, SCENARIOS, ComingForecast.PERIOD);
    }

    @Override
    public Class<ExportedProgramme> answerType() {
        return ExportedProgramme.class;
    }

    @Override
    public List<Path> outputs(OptionValues options) {
        return List.of(options.get(TARGET));
    }

    @Override
    public Optional<ExportedProgramme> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        Path file = options.get(TARGET);
        List<ExtensiveForm.Summary> written = new ArrayList<>();
        resources.progress().report("Writing the extensive form", Double.NaN, Double.NaN);
        try {
            OutputFile.writeText(
                    file,
                    out -> written.add(ExtensiveForm.writeMps(
                            problem.network(),
                            resources.settings(options),
                            options.find(SCENARIOS).orElse(DEFAULT_SAMPLE),
                            new StoppableWriter(out, resources.progress()))));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new Rejection(RunStatus.FAULT, "cannot-write", e.getMessage());
        }
        ExtensiveForm.Summary summary = written.get(0);
        return Optional.of(new ExportedProgramme(
                new Accuracy(RunStatus.OK, "extensive form", summary.scenarios()),
                new MpsFile(file, summary.scenarios(), summary.sampled(), summary.rows(), summary.columns())));
    }

    /** Writer sends all its other methods through this one. */
    private static final class StoppableWriter extends Writer {
        private final Writer out;
        private final Progress progress;

        StoppableWriter(Writer out, Progress progress) {
            this.out = out;
            this.progress = progress;
        }

        @Override
        @NonNullByDefault({})
        public void write(char[] text, int offset, int length) throws IOException {
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            out.write(text, offset, length);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.flush();
        }
    }
}
