package lateral.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.run.task.OptimizeTask;
import lateral.solver.levels.Settings;
import org.junit.jupiter.api.Test;

/** A task needs no file, and keeps to the resources that it is handed. */
class TaskTest {

    private static PlanningProblem newsvendor(double demand) throws UnknownParameterException {
        String text = "warehouse A { holding 1  shortage 9  demand discrete(0: 1/2, " + demand + ": 1/2) }";
        return PlanningProblem.of(new ModelLoader()
                .load(Path.of("never-saved.inv"), text, Map.of())
                .model()
                .orElseThrow());
    }

    @Test
    void oneTaskAnswersManyProblemsSideBySide() throws UnknownParameterException {
        List<PlanningProblem> problems = new ArrayList<>();
        for (int demand = 1; demand <= 40; demand++) {
            problems.add(newsvendor(demand));
        }
        OptimizeTask task = new OptimizeTask();
        Resources share = new Resources(1, OptionalLong.of(64 << 20), Progress.NONE);
        double[] levels = problems.parallelStream()
                .mapToDouble(problem -> task.answer(problem, OptionValues.NONE, share)
                        .orElseThrow()
                        .warehouses()
                        .get(0)
                        .level())
                .toArray();
        assertArrayEquals(IntStream.rangeClosed(1, 40).asDoubleStream().toArray(), levels, 1e-9);
    }

    @Test
    void theSolverGetsTheThreadsAndMemoryThatWereHandedOver() {
        OptionValues options = OptionValues.NONE.with(CommonOptions.SEED, 7L).with(CommonOptions.THREADS, 64);
        assertEquals(
                Settings.defaults().withSeed(7).withThreads(3).withMemory(1 << 20),
                new Resources(3, OptionalLong.of(1 << 20), Progress.NONE).settings(options));
    }
}
