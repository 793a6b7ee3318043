package lateral.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.report.document.Headlines.Figure;
import lateral.report.json.Schema;
import lateral.report.page.CsvTable;
import lateral.report.page.TaskPages;
import lateral.report.page.TaskRegistry;
import lateral.run.Accuracy;
import lateral.run.CoordinatedTask;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Costed;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.pipeline.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The coordinating stage on both executors, with a task that shares a budget among the products that have stock. */
class CoordinationTest {
    private static final double BUDGET = 100;

    record Allowance(double amount) implements Costed {
        @Override
        public Accuracy accuracy() {
            return new Accuracy(RunStatus.EXACT, "shares", 0);
        }

        @Override
        public Cost cost() {
            return new Cost(amount, amount, 0, 0, 0, OptionalDouble.of(0));
        }

        @Override
        public Optional<Cost> withoutTransshipment() {
            return Optional.empty();
        }
    }

    record PerUnit(double rate) implements CoordinatedTask.Decision<Allowance>, Serializable {
        @Override
        public Allowance answer(Supplier<PlanningProblem> product, OptionValues options, Resources resources) {
            return new Allowance(rate * stock(product.get()));
        }
    }

    record ShareTask() implements CoordinatedTask<Allowance, Double> {
        @Override
        public CommandHelp command() {
            return new CommandHelp("share", "Share a budget.", "", List.of());
        }

        @Override
        public MenuEntry menu() {
            return new MenuEntry("Share", "Who gets what?");
        }

        @Override
        public List<TaskOption<?>> options() {
            return List.of();
        }

        @Override
        public Class<Allowance> answerType() {
            return Allowance.class;
        }

        @Override
        public Optional<Allowance> answer(PlanningProblem problem, OptionValues options, Resources resources) {
            return Optional.of(new Allowance(0));
        }

        @Override
        public boolean dependsOnOthers(PlanningProblem problem) {
            return stock(problem) > 0;
        }

        @Override
        public Double part(PlanningProblem problem, OptionValues options, Resources resources) {
            return stock(problem);
        }

        @Override
        public Decisions<Allowance> coordinate(List<Double> parts, OptionValues options, Resources resources) {
            Decision<Allowance> rate = new PerUnit(
                    BUDGET / parts.stream().mapToDouble(Double::doubleValue).sum());
            return new Decisions<>(parts.stream().map(part -> rate).toList(), OptionalDouble.empty());
        }
    }

    record SharePages(Task<Allowance> task) implements TaskPages<Allowance> {
        @Override
        public Schema<Allowance> schema() {
            return Schema.of(Allowance.class).field("amount", Schema.NUMBER, Allowance::amount);
        }

        @Override
        public String subject(OptionValues options) {
            return "Shares";
        }

        @Override
        public List<Figure> headlines(Allowance answer, Result result) {
            return List.of();
        }

        @Override
        public String promise(Allowance answer, Result result) {
            return "It adds up.";
        }

        @Override
        public CsvTable<?> csv(Allowance answer, Result result) {
            return new CsvTable<>(List.of(answer)).column("amount", Allowance::amount);
        }
    }

    @Test
    void productsThatWaitAreAnsweredFromOneDecision(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("stock.csv"), "warehouse,product,stock\nA,R,3\nA,Q,0\nA,P,1\n");
        Path model = Files.writeString(folder.resolve("m.inv"), """
                product P {}
                product Q {}
                product R {}
                warehouse A { holding 1  shortage 9  demand 5 }
                inventory from "stock.csv"
                """);
        Path output = folder.resolve("out");
        JobArguments arguments = new JobArguments(
                "share", model.toString(), Map.of("--output", output.toString(), "--format", "csv"), Map.of());
        List<String> expected = List.of("product,amount", "P,25", "Q,0", "R,75");

        Runnable unregister = TaskRegistry.register(new SharePages(new ShareTask()));
        try {
            assertEquals(expected, JobFiles.csvOf(Runner.run(arguments.request(), Progress.NONE)));
            assertEquals(0, new CatalogueJob(arguments, LocalSpark.session()).run());
        } finally {
            unregister.run();
        }

        assertEquals(expected, JobFiles.csvIn(output.resolve("plan")));
        assertEquals(
                BUDGET,
                JobFiles.summaryIn(output).getAsJsonObject("cost").get("total").getAsDouble());
    }

    private static double stock(PlanningProblem problem) {
        return problem.network().warehouses().stream()
                .mapToDouble(Warehouse::stock)
                .sum();
    }
}
