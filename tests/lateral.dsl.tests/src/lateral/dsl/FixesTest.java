package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;
import lateral.dsl.syntax.Fix;
import lateral.model.check.ConditionGuide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "warehouse Berlin {} route Berln -> A cost 1",
                "warehouse \"St. Pauli\" {} route StPauli -> A cost 1",
                "param fuel = 1  route A -> B cost feul",
                "warehouse D { demand gama(9, 1) }",
                "warehouse D { holdng 1 }",
                "warehouse D { holding 1,5 }",
                "warehouse D { holding 1",
                "warehouse stock {}",
                "policy P { A: 1 }",
                "observation O {\n}",
                "route A -> B cost 12",
                "route A <-> B cost(6+6)// dear",
                "routes all cost 9 route A -> B closed",
                "warehouse D { shortage 12 } route A <-> D cost 1",
                "routes all cost 1 route A <-> C cost 5",
                "warehouse D { leadtime 2 } // slow",
                "horizon single shortages backordered",
                "horizon repeating defaults { leadtime 1.5 }",
                "units whole pack 2.5",
                "target fillrate 98",
                "horizon repeating defaults { lead time 2 }",
                "target fillrate 97.5%",
                "param service = 98 warehouse D { fillrate service }",
                "warehouse D { shortages 3 }",
                "routes all cost 1 charge 2 * 5 route A <-> B cost 2",
                "route A -> B cost(12)limit 5"
            })
    void everyFixLeavesASoundModel(String text) {
        assertFixedBy(Models.THREE + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"warehouse A {}", "warehouse A { holding 1}", "warehouse A {\r\n  holding 1 // dear\r\n}"})
    void missingFieldsAreAdded(String text) {
        assertFixedBy(text);
    }

    @Test
    void fixesChangeAsLittleAsTheyCan() {
        assertEquals(List.of("route A -> B cost 8.99", "route A -> B closed"), fixed("route A -> B cost 12"));
        assertEquals(
                List.of("routes all cost 1 route A <-> C cost 2", "routes all cost 1 route A <-> C closed"),
                fixed("routes all cost 1 route A <-> C cost 5"));
        assertEquals(
                List.of(
                        "warehouse D { holding 3 } route A <-> D cost 2.01 // note",
                        "warehouse D { holding 3 } route A <-> D cost 1 // note\nroute D -> A closed"),
                fixed("warehouse D { holding 3 } route A <-> D cost 1 // note"));
    }

    @Test
    void aFixOfACostKeepsTheTermsOfItsRoutes() {
        assertEquals(
                List.of("route A -> B cost 8.99 charge 3 limit 4", "route A -> B closed"),
                fixed("route A -> B cost 12 charge 3 limit 4"));
        assertEquals(
                "routes all cost 5 limit 7\nroute A -> C cost 2 limit 7 ",
                fixed("routes all cost 5 limit 7\nroute A -> B cost 1 limit 1 route B -> C cost 1 limit 1")
                        .get(0)
                        .replaceFirst("\nroute A -> B.*", " "));
    }

    @Test
    void aPercentageBecomesAShare() {
        assertEquals(List.of("target fillrate 0.98"), fixed("target fillrate 98"));
    }

    @Test
    void oneFixCuresAllThePairsOfAStatementOrTable(@TempDir Path folder) throws IOException {
        Random random = new Random(1975);
        Analyzer analyzer = new Analyzer();
        Set<String> cured = new HashSet<>();
        int newCosts = 0;
        for (int round = 0; round < 15; round++) {
            String text = randomModel(random, folder.resolve("lanes" + round + ".csv"));
            Path file = folder.resolve("model.inv");
            Analysis before = analyzer.analyze(file, text, Map.of(), Progress.NONE);
            for (Finding finding : before.findings()) {
                String code = finding.diagnostic().code();
                assertTrue(
                        finding.fixes().get().stream()
                                .anyMatch(fix -> fix.title().startsWith("Close")),
                        finding::toString);
                newCosts += finding.fixes().get().size() - 1;
                for (Fix fix : finding.fixes().get()) {
                    Analysis after = analyzer.analyze(file, fix.applyTo(text), Map.of(), Progress.NONE);
                    Models.resolved(after);
                    int lastLine = finding.anchor().place().line()
                            + (int) fix.replacement()
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count();
                    assertTrue(
                            after.findings().stream()
                                    .noneMatch(left -> left.diagnostic().code().equals(code)
                                            && left.anchor().place().line()
                                                    >= finding.anchor().place().line()
                                            && left.anchor().place().line() <= lastLine),
                            () -> fix + " leaves " + code + " in\n" + after.text());
                    cured.add(code);
                }
            }
        }
        assertEquals(ConditionGuide.ALL.size(), cured.size());
        assertTrue(newCosts >= 10, newCosts + " fixes changed a cost");
    }

    private static String randomModel(Random random, Path lanes) throws IOException {
        StringBuilder text = new StringBuilder();
        StringBuilder table = new StringBuilder("from,to,cost\n");
        for (int number = 0; number < 7; number++) {
            text.append("warehouse W" + number + " { demand 5  at " + (50 + 3 * random.nextDouble()) + ", 8");
            for (String cost : List.of("ordering", "holding", "shortage")) {
                text.append("  " + cost + " " + random.nextInt(1, 30) + "/7");
            }
            text.append(" }\n");
            table.append("W" + number + ",W" + (number + 2) % 7 + "," + random.nextInt(9) + "\n");
        }
        Files.writeString(lanes, table);
        return text + "routes all cost distance * distance / 9000\nroutes within 60 cost 1\n"
                + "route W0 <-> W1 cost " + random.nextInt(9) + "\nroute W3 -> W4 cost distance / 30\n"
                + "routes from \"" + lanes.getFileName() + "\"\n";
    }

    private static List<String> fixed(String text) {
        return Models.analyze(Models.THREE + text).findings().get(0).fixes().get().stream()
                .map(fix -> fix.applyTo(Models.THREE + text).substring(Models.THREE.length()))
                .toList();
    }

    private static void assertFixedBy(String text) {
        List<Fix> fixes = Models.analyze(text).findings().get(0).fixes().get();
        assertFalse(fixes.isEmpty());
        for (Fix fix : fixes) {
            assertEquals(List.of(), Models.analyze(fix.applyTo(text)).diagnostics(), fix.applyTo(text));
        }
    }
}
