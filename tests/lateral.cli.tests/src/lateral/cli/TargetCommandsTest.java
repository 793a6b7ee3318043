package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two shops sell 10 each, for certain. A unit costs 2, so a point of their 20 costs 0.4. */
class TargetCommandsTest {
    private static final String MODEL = """
            param owed = 0.9
            defaults { ordering 2  holding 1  demand 10 }
            warehouse East { }
            warehouse West { %s }
            routes all cost 1
            target fillrate owed
            """;

    @TempDir
    Path folder;

    @Test
    void aStoredResultKeepsItsTargets() throws IOException {
        Path stored = folder.resolve("plan.invresult");
        Invocation.of("optimize", model(""), "--output", stored).expect(0);
        JsonObject result =
                Invocation.of("show", stored, "--format", "json").expect(0).json();
        JsonObject target = result.getAsJsonArray("targets").get(0).getAsJsonObject();
        assertEquals(36, result.getAsJsonObject("cost").get("total").getAsDouble(), 1e-5);
        assertFalse(target.has("warehouse"));
        assertEquals(0.9, target.get("reached").getAsDouble(), 1e-7);
        assertEquals(2, target.get("shortageCost").getAsDouble(), 1e-5);
        assertEquals(0.4, target.get("pointCost").getAsDouble(), 1e-5);
    }

    @Test
    void aTargetThatNeedsTheRoutesHasNoComparisonWithoutThem() throws IOException {
        JsonObject result = Invocation.of("optimize", model("capacity 4  fillrate 0.8"), "--format", "json")
                .expect(0)
                .json();
        assertEquals(36 + 4, result.getAsJsonObject("cost").get("total").getAsDouble(), 0.01);
        assertFalse(result.has("withoutTransshipment"));
    }

    @Test
    void aSweepOfTheTargetDrawsCostAgainstService() throws IOException {
        Path model = model("");
        JsonArray points = Invocation.of("sweep", model, "--param", "owed=0.8:1:0.1", "--format", "json")
                .expect(0)
                .json()
                .getAsJsonArray("sweep");
        for (int k = 0; k < 3; k++) {
            assertEquals(
                    32 + 4 * k,
                    points.get(k)
                            .getAsJsonObject()
                            .getAsJsonObject("cost")
                            .get("total")
                            .getAsDouble(),
                    1e-4);
        }
        assertTrue(Invocation.of("sweep", model, "--param", "owed=0.8:1:0.1", "--format", "html")
                .out()
                .contains("Cost against service"));
    }

    @Test
    void aFixedSupplyIsRefused() throws IOException {
        assertTrue(Invocation.of("allocate", model(""), "--supply", 15)
                .expect(1)
                .err()
                .contains("no choice of fill rate"));
    }

    private Path model(String west) throws IOException {
        return Files.writeString(folder.resolve("m.inv"), MODEL.formatted(west));
    }
}
