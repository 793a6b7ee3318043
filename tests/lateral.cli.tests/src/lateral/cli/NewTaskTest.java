package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.report.ResultFile;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.json.Codec;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.page.CsvTable;
import lateral.report.page.TaskPages;
import lateral.report.page.TaskRegistry;
import lateral.run.Accuracy;
import lateral.run.Answer;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.pipeline.Runner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds a task as the manual says: its class, its pages and one line of registration. All else must follow. */
class NewTaskTest {

    /** The toy task: how much stock covers so many periods of mean demand. */
    public record CoverTask() implements Task<Cover> {
        static final TaskOption<Double> WEEKS = TaskOption.of("weeks", ValueType.NUMBER)
                .flag("--weeks", "N", "For how long 100% of mean demand is covered.")
                .field("&Weeks", "Such as 2")
                .required("A cover needs a number of weeks.")
                .check(weeks -> weeks > 0, "The weeks must be above 0.")
                .build();

        @Override
        public CommandHelp command() {
            return new CommandHelp("cover", "Cover mean demand.", "Ignores all costs.", List.of("north.inv --weeks 2"));
        }

        @Override
        public MenuEntry menu() {
            return new MenuEntry("Cover Demand", "How much stock covers the next weeks?");
        }

        @Override
        public List<TaskOption<?>> options() {
            return List.of(WEEKS);
        }

        @Override
        public Class<Cover> answerType() {
            return Cover.class;
        }

        @Override
        public Optional<Cover> answer(PlanningProblem problem, OptionValues options, Resources resources) {
            double mean = problem.network().demand().distribution(0).mean();
            return Optional.of(
                    new Cover(new Accuracy(RunStatus.EXACT, "multiplication", 0), options.get(WEEKS) * mean));
        }
    }

    public record Cover(Accuracy accuracy, double units) implements Answer {}

    private static final class CoverPages implements TaskPages<Cover> {
        @Override
        public Task<Cover> task() {
            return new CoverTask();
        }

        @Override
        public Schema<Cover> schema() {
            return ResultFormat.answer(Cover.class).field("cover", Codec.NUMBER, Cover::units);
        }

        @Override
        public String subject(OptionValues options) {
            return "Cover of demand";
        }

        @Override
        public List<Figure> headlines(Cover answer, Result result) {
            return List.of(new Figure("Stock", Cell.quantity(answer.units()), "units"));
        }

        @Override
        public String promise(Cover answer, Result result) {
            return "It covers the mean and no more.";
        }

        @Override
        public CsvTable<?> csv(Cover answer, Result result) {
            return new CsvTable<>(List.of(answer)).column("cover", Cover::units);
        }
    }

    private final Runnable unregister = TaskRegistry.register(new CoverPages());

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(
                folder.resolve("m.inv"), "param sold = 7  warehouse A { holding 1  shortage 9  demand sold }");
    }

    @AfterEach
    void removeTheTask() {
        unregister.run();
    }

    @Test
    void itsHelpFollows() {
        assertTrue(Invocation.of("--help").expect(0).out().matches("(?s).*\n  cover +Cover mean demand\\..*"));
        String help = Invocation.of("cover", "--help").expect(0).out();
        for (String part : List.of(
                "lateral cover [OPTIONS] FILE --weeks=N",
                "For how long 100% of",
                "--time-limit",
                "  lateral cover north.inv --weeks 2")) {
            assertTrue(help.contains(part), help);
        }
    }

    @Test
    void itsOptionIsParsedAndChecked() {
        assertTrue(Invocation.of("cover", model).expect(2).err().contains("--weeks=N"));
        assertTrue(
                Invocation.of("cover", model, "--weeks", "two").expect(2).err().contains("'two' is not a number"));
        assertTrue(Invocation.of("cover", model, "--weeks", 0).expect(2).err().contains("must be above 0"));
    }

    @Test
    void itsAnswerIsShownStoredAndAskedAgain() throws IOException {
        Path stored = folder.resolve("m.invresult");
        Invocation.of("cover", model, "--weeks", 3, "--set", "sold=5", "-o", stored)
                .expect(0);

        assertEquals(
                "m: Cover of demand, sold = 5\n\n  Stock  15  units\n\nIt covers the mean and no more.\n",
                Invocation.of("show", stored).expect(0).out());
        assertEquals("cover\n15\n", Invocation.of("show", stored, "-f", "csv").out());
        JsonObject json = Invocation.of("show", stored, "-f", "json").json();
        assertEquals(15, json.get("cover").getAsDouble());
        assertEquals(3, json.getAsJsonObject("request").get("weeks").getAsDouble());
        Result result = ResultFile.read(stored);
        assertEquals(result, Runner.run(result.request(), Progress.NONE));
    }
}
