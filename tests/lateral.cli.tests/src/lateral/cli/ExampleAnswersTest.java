package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example answers each question that fits it, and the answers agree with each other as the manual promises. */
class ExampleAnswersTest {
    private static final double TOLERANCE = 0.01;
    private static final double ROUNDING = 1e-6;

    static List<Path> examples() throws IOException {
        return ManualTest.filesIn("examples").stream()
                .filter(file -> file.toString().endsWith(".inv"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theAnswersAgree(Path example, @TempDir Path folder) throws IOException {
        Path model = Path.of(System.getProperty("lateral.root")).resolve(example);
        String text = Files.readString(model);
        Invocation.of("check", "--strict", model).expect(0);

        JsonObject optimum = answer("optimize", model);
        if (optimum.has("products")) {
            assertAnsweredProductByProduct(model, optimum, text.contains("\nroute"));
            return;
        }
        double least = total(optimum, "cost");
        double slack = 2 * TOLERANCE * least;
        assertTrue(Set.of("optimal", "estimated").contains(optimum.get("status").getAsString()));
        assertEquals(least, sum(optimum, "warehouses", "cost"), ROUNDING * least, "the warehouses share the cost");
        boolean todaysOrders = optimum.has("forecast") && text.contains("leadtime");
        assertTrue(todaysOrders || optimum.get("lowerBound").getAsDouble() <= least + slack);
        if (todaysOrders && text.contains("transit")) {
            // Today's transfers help before the periods that the cost is of, so no saving is stated.
            assertTrue(optimum.get("orders").toString().contains("\"transfer\""), "an example shows a transfer");
        } else {
            assertTrue(least < total(optimum, "withoutTransshipment"), "an example shows a saving");
        }

        JsonObject replay = answer("simulate", model, "--optimum", "--periods", 30);
        assertEquals(
                30, replay.getAsJsonObject("simulation").getAsJsonArray("trace").size());
        if (!text.contains("leadtime")) {
            Invocation.of("export", model, "--to", folder.resolve("m.mps"), "--scenarios", 20)
                    .expect(0);
            assertTrue(Files.readString(folder.resolve("m.mps")).endsWith("ENDATA\n"));
        }
        if (!text.contains("leadtime") && !text.contains("fillrate")) {
            long supply = (long) (0.9 * sum(optimum, "warehouses", "order"));
            JsonObject scarce = answer("allocate", model, "--supply", supply);
            assertEquals(supply, sum(scarce, "warehouses", "order"), ROUNDING * supply, "the whole supply is placed");
            assertTrue(total(scarce, "cost") >= least - slack);
        }

        for (MatchResult policy : declared(text, "policy")) {
            JsonObject evaluation = answer("evaluate", model, "--policy", name(policy));
            assertEquals(least, total(evaluation.getAsJsonObject("comparison"), "optimum"), slack);
            assertTrue(total(evaluation, "cost") >= least - slack, "no policy beats the optimum");
        }
        for (MatchResult observation : declared(text, "observation")) {
            JsonObject plan = answer("redistribute", model, "--observation", name(observation));
            assertEquals(sum(plan, "flows", "quantity"), sum(plan, "warehouses", "received"), ROUNDING);
            assertTrue(total(plan, "cost") < total(plan, "withoutTransshipment"), "an example has something to ship");
        }
        for (MatchResult parameter : declared(text, "param")) {
            String value = parameter.group(2);
            if (value != null) {
                JsonObject sweep =
                        answer("sweep", model, "--param", name(parameter) + "=" + value + ":" + value + ":1");
                JsonObject point = sweep.getAsJsonArray("sweep").get(0).getAsJsonObject();
                assertEquals(least, total(point, "cost"), slack, "the sweep at the model's own value");
            }
        }
    }

    private static void assertAnsweredProductByProduct(Path model, JsonObject catalogue, boolean hasRoutes) {
        double sum = 0;
        for (JsonElement product : catalogue.getAsJsonArray("products")) {
            JsonObject alone = answer(
                    "optimize",
                    model,
                    "--product",
                    product.getAsJsonObject().get("name").getAsString());
            assertEquals(alone.get("warehouses"), product.getAsJsonObject().get("warehouses"));
            sum += total(alone, "cost");
        }
        assertEquals(sum, total(catalogue, "cost"), ROUNDING * sum);
        // The van of the transfers' example pays only if products share it.
        boolean sharesAVan = catalogue.get("diagnostics").toString().contains("routes to itself");
        assertTrue(
                sum < total(catalogue, "withoutTransshipment") * (sharesAVan || !hasRoutes ? 1 + ROUNDING : 1),
                "an example shows a saving");
    }

    private static JsonObject answer(Object... words) {
        return Invocation.of(Stream.concat(Stream.of(words), Stream.of("--format", "json", "--tolerance", TOLERANCE))
                        .toArray())
                .expect(0)
                .json();
    }

    private static double total(JsonObject result, String cost) {
        return result.getAsJsonObject(cost).get("total").getAsDouble();
    }

    private static double sum(JsonObject result, String rows, String column) {
        return result.getAsJsonArray(rows).asList().stream()
                .mapToDouble(row -> row.getAsJsonObject().get(column).getAsDouble())
                .sum();
    }

    /** Each such statement, with its name and the plain number that it is set to, if any. */
    private static List<MatchResult> declared(String model, String keyword) {
        return Pattern.compile("(?m)^" + keyword + "\\s+(\"[^\"]+\"|[^\\s={]+)(?:\\s*=\\s*([\\d.]+))?")
                .matcher(model)
                .results()
                .toList();
    }

    private static String name(MatchResult statement) {
        return statement.group(1).replace("\"", "");
    }
}
