package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export as CBC and GLPK read it. */
class OtherSolversTest {
    @TempDir
    Path folder;

    private static List<Network> networks() {
        List<Network> networks = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            networks.add(Networks.random(kind, 1, 4, 6));
            networks.add(Networks.whole(Networks.random(kind, 3, 3, 5)));
        }
        Network fractional = new Network(
                List.of(
                        Warehouse.of("Köln * \"1\"", 2, 1, 9).withStock(1.25),
                        Warehouse.of("東".repeat(500), 3, 1e-5, 9).withCapacity(7.75)),
                Routes.of(2, (from, to) -> 1.5),
                Networks.history(new double[] {0, 1}, new double[] {9.5, 14}));
        networks.add(Networks.whole(fractional));
        networks.add(Networks.with(fractional, Horizon.REPEATING, Units.WHOLE));
        networks.add(
                Networks.with(Networks.random(Kind.CONDITIONS_BROKEN, 2, 5, 4), Horizon.REPEATING, Units.DIVISIBLE));
        return networks;
    }

    @Test
    void cbcFindsTheSameOptimum() throws Exception {
        assertSameOptimum("Optimal - objective value (\\S+)", "cbc", "model.mps", "solve", "solution", "answer.txt");
    }

    @Test
    void glpkFindsTheSameOptimum() throws Exception {
        assertSameOptimum(
                "OPTIMAL\\s+Objective: +COST = (\\S+)", "glpsol", "--freemps", "model.mps", "-o", "answer.txt");
    }

    private void assertSameOptimum(String pattern, String... command) throws IOException, InterruptedException {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, command[0]).canExecute());
        assumeTrue(installed || System.getenv("LATERAL_SKIP_NOTHING") != null, command[0] + " is not installed");
        for (Network network : networks()) {
            Files.writeString(folder.resolve("model.mps"), Exported.text(network));
            Files.writeString(folder.resolve("answer.txt"), "");
            Process solver = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(solver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, solver.waitFor(), log);
            Matcher optimum = Pattern.compile(pattern).matcher(Files.readString(folder.resolve("answer.txt")));
            assertTrue(optimum.find(), log);
            double expected = new Planner(network).optimize().lowerBound();
            assertEquals(expected, Double.parseDouble(optimum.group(1)), 2e-6 * expected, log);
        }
    }
}
