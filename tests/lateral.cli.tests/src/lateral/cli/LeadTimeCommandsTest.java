package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeadTimeCommandsTest {
    /** The route barely pays, so the last units are better kept. */
    private static final String MODEL = """
            horizon repeating
            units whole
            defaults { holding 1  shortage 9  leadtime 4  demand poisson(20) }
            warehouse East { stock 30 }
            warehouse West { }
            routes all cost 9.5
            arrivals from "open.csv"
            observation Monday { East stock 9 demand 2  West stock 1 demand 4 }
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path model() throws IOException {
        write("open.csv", "warehouse,due,quantity\nEast,2,25\n");
        return write("m.inv", MODEL);
    }

    private static double figure(JsonObject result, String name) {
        return result.getAsJsonArray("warehouses")
                .get(0)
                .getAsJsonObject()
                .get(name)
                .getAsDouble();
    }

    @Test
    void theHoldBackAndTheOrderAreInEveryFormatAndInASimulation() throws IOException {
        Path stored = folder.resolve("plan.invresult");
        Invocation.of("optimize", model(), "--tolerance", 0.01, "--output", stored)
                .expect(0);
        JsonObject result =
                Invocation.of("show", stored, "--format", "json").expect(0).json();
        assertEquals("estimated", result.get("status").getAsString());
        assertEquals(figure(result, "level") - 30 - 25, figure(result, "order"));
        assertTrue(figure(result, "holdBack") > 0);
        assertTrue(Invocation.of("show", stored, "--format", "csv")
                .out()
                .contains(",holdBack,leadTime,stock,onOrder,reorderPoint,maximum\n"));
        String text = Invocation.of("show", stored).out();
        assertTrue(text.contains("Hold back") && text.contains("not proven optimal"), text);
        JsonObject played = Invocation.of("simulate", model(), "--periods", 5, "--tolerance", 0.01, "--format", "json")
                .expect(0)
                .json();
        assertEquals(figure(result, "holdBack"), figure(played, "holdBack"));
    }

    @Test
    void commandsAboutOnePeriodSayWhatTheyCannotHonour() throws IOException {
        assertTrue(Invocation.of("allocate", model(), "--supply", 5)
                .expect(1)
                .err()
                .contains("[not-supported]"));
        assertTrue(Invocation.of("export", model(), "--to", folder.resolve("m.mps"))
                .expect(1)
                .err()
                .contains("[not-supported]"));
        assertTrue(Invocation.of("redistribute", model()).expect(0).err().contains("[left-out]"));
    }

    @Test
    void aCatalogueHasTheColumnsOfAnyOfItsProducts() throws IOException {
        Path model = write("m.inv", """
                horizon repeating
                param weeks = 0
                product Local { }
                product Imported { weeks = 2 }
                warehouse Shop { holding 1  shortage 9  leadtime weeks  demand 10 }
                """);
        List<String> lines = Invocation.of("optimize", model, "--columns", "product,level,leadTime", "--format", "csv")
                .expect(0)
                .out()
                .lines()
                .toList();
        assertEquals(List.of("product,level,leadTime", "Local,10,", "Imported,30,2"), lines);
    }

    @Test
    void aHistoryWhoseBusyPeriodsComeInARowGetsAWarning() throws IOException {
        assertTrue(warnings(period -> period / 20 % 2 * 10 + period % 3).contains("in a row"));
        assertFalse(warnings(period -> period % 2 * 10 + period % 3).contains("in a row"));
    }

    private String warnings(IntUnaryOperator demand) throws IOException {
        write(
                "sales.csv",
                IntStream.range(0, 120)
                        .mapToObj(period -> period + "," + demand.applyAsInt(period))
                        .collect(Collectors.joining("\n", "period,Shop\n", "\n")));
        Path model = write("m.inv", """
                horizon repeating
                shortages backordered
                warehouse Shop { holding 1  shortage 9  leadtime 2 }
                history from "sales.csv"
                """);
        return Invocation.of("optimize", model).expect(0).err();
    }
}
