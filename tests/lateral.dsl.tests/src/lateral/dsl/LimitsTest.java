package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static String repeat(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<String> codes(String text) {
        return Models.codes(Models.analyze(text));
    }

    @Test
    void nestingEndsAtTwoHundred() {
        IntFunction<String> nested = depth -> Models.THREE + "warehouse D { demand poisson(" + "(1 + 1 * ".repeat(depth)
                + "1" + ")".repeat(depth) + ") }";
        assertEquals(
                201,
                Models.resolve(nested.apply(200))
                        .network()
                        .demand()
                        .distribution(3)
                        .mean());
        assertEquals(List.of("limit"), codes(nested.apply(201)));
        assertEquals(List.of("limit"), codes(Models.THREE + "param x = " + "(".repeat(50_000)));
        assertEquals(List.of("limit"), codes(Models.THREE + "param x = " + "-".repeat(50_000) + "1"));
    }

    @Test
    void longSumsAndLongChainsOfParametersNeedNoStack() {
        String sum = "param sum = 0" + " - -1".repeat(20_000) + "\n";
        String chain = repeat(10_000, number -> "param p" + number + " = p" + (number + 1) + " + 1");
        assertEquals(
                30_000,
                Models.resolve(Models.THREE + chain + sum + "param p10000 = sum")
                        .parameters()
                        .get("p0"));
        assertEquals(List.of("parameter-cycle"), codes(Models.THREE + chain + "param p10000 = p0"));
    }

    @Test
    void tooManyWarehousesAreRefusedFromBlocksAndFromTables(@TempDir Path folder) throws IOException {
        assertEquals(List.of("limit"), codes(repeat(5_001, number -> "warehouse W" + number + " {}")));
        Path sites = Files.writeString(folder.resolve("sites.csv"), "name\n" + repeat(5_000, number -> "W" + number));
        assertEquals(List.of("limit"), codes("warehouse More {} warehouses from " + Spelling.quote(sites.toString())));
    }

    @Test
    void tooLargeAFileIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("large.inv"), new byte[Limits.MODEL_SIZE + 1]);
        assertTrue(new ModelLoader().load(file).diagnostics().get(0).message().contains("20 MB"));
    }

    @Test
    void aTextThatIsNoModelIsSoonGivenUp() {
        assertEquals(100, codes("route ".repeat(100_000)).size());
        assertEquals(List.of("syntax"), codes("?".repeat(100_000)));
    }

    @Test
    void aFloodOfOneMistakeIsCutShort() {
        List<Diagnostic> found = Models.analyze(
                        Models.THREE + repeat(700, number -> "route A -> X" + number + " cost 1"))
                .diagnostics();
        assertEquals(501, found.size());
        assertTrue(found.get(500).message().contains("200 in all"));
    }
}
