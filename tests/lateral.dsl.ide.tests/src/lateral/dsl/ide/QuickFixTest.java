package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Condition;
import lateral.core.Conditions;
import lateral.dsl.Severity;
import lateral.model.check.ConditionGuide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Applying any quick fix removes its problem, and brings no error. */
class QuickFixTest {
    private static final int WAREHOUSES = 4;

    @TempDir
    Path folder;

    @Test
    void everyFixOfAConditionRemovesItsMarker() throws IOException {
        Random random = new Random(3);
        Set<String> fixed = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            ModelText model = ModelText.of(folder.resolve("model.inv"), randomModel(random, round));
            for (Problem problem : model.problems()) {
                if (problem.condition().isPresent()) {
                    assertFalse(problem.fixes().isEmpty(), model.text());
                    for (QuickFix fix : problem.fixes()) {
                        assertCures(model, problem, fix);
                        assertBreaksNothingNew(model, fix);
                    }
                    fixed.add(problem.diagnostic().code());
                }
            }
        }
        assertEquals(
                ConditionGuide.ALL.stream()
                        .map(guide -> guide.code().toString())
                        .collect(Collectors.toSet()),
                fixed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route Berln -> Köln cost 1",
                "route Berlin -> \"St Pauli\" cost 1",
                "routes all cost feul",
                "correlation Koln, Berlin = 0.1",
                "warehouse X { demand nromal(9, 1) }",
                "policy P { Berlin: 1 }",
                "observation O {\n  Berlin stock 1 demand 1\n}"
            })
    void aMisspeltNameOrAMissingEntryIsMended(String statement) {
        assertOnlyFixMends(Sample.DEPOTS + statement);
    }

    @ParameterizedTest
    @ValueSource(strings = {"warehouse A {}", "warehouse A { holding 2 }", "warehouse A {\r\n  demand 4 // flat\r\n}"})
    void aMissingFieldIsAdded(String model) {
        assertOnlyFixMends(model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "holding 1 | shortage 20 | route A -> B cost 30 | Change the cost to 20.9, the nearest that holds; Close the route",
                "holding 0.05 | shortage 20 ordering 20 | route A -> B cost 30 | Change the cost to 20.04, the nearest that holds; Close the route",
                "holding 1 | shortage 9 ordering 12 | route A -> B cost 30 | Close the route",
                "holding 1 | shortage 20 | routes all cost 2 | Use the nearest costs that hold; Close the route"
            })
    void aCostIsOfferedOnlyIfItBreaksNothingNew(String first, String second, String routes, String titles) {
        Sample sample = Sample.of("defaults { holding 1 shortage 9 demand 5 capacity 50 } warehouse A { " + first
                + " } warehouse B { " + second + " } " + routes + "¦");
        assertEquals(
                titles,
                sample.model().fixesAt(new Span(sample.caret(), 0)).values().stream()
                        .flatMap(List::stream)
                        .map(QuickFix::title)
                        .collect(Collectors.joining("; ")));
    }

    @Test
    void aFixThatTwoProblemsShareIsListedOnce() {
        Sample sample = Sample.of(
                "defaults { holding 1 shortage 9 demand 5 } warehouse A {} warehouse B { shortage 12 ordering 3 } route A -> B cost ¦2");
        Map<Problem, List<QuickFix>> fixes = sample.model().fixesAt(new Span(sample.caret(), 0));
        assertEquals(2, fixes.size());
        assertEquals(
                List.of("Change the cost to 3.01, the nearest that holds", "Close the route"),
                fixes.values().stream()
                        .flatMap(List::stream)
                        .map(QuickFix::title)
                        .toList());
    }

    private static void assertBreaksNothingNew(ModelText model, QuickFix fix) {
        ModelText after = ModelText.of(model.file(), Edit.apply(model.text(), List.of(fix.edit())));
        assertTrue(breaches(model).containsAll(breaches(after)), fix.title() + "\n" + after.text());
    }

    private static Set<List<?>> breaches(ModelText model) {
        Set<List<?>> found = new HashSet<>();
        for (Condition condition : Condition.values()) {
            Conditions.check(
                    model.analysis().resolved().orElseThrow().network(),
                    condition,
                    (from, to, bound) -> found.add(List.of(condition, from, to)));
        }
        return found;
    }

    private static void assertOnlyFixMends(String text) {
        Problem problem = Sample.of(text).model().problems().get(0);
        assertTrue(problem.hasFixes());
        assertEquals(
                List.of(),
                Sample.of(Edit.apply(text, List.of(problem.fixes().get(0).edit())))
                        .codes());
    }

    private static void assertCures(ModelText model, Problem problem, QuickFix fix) {
        ModelText after = ModelText.of(model.file(), Edit.apply(model.text(), List.of(fix.edit())));
        for (Problem left : after.problems()) {
            String story = fix.title() + " for " + problem.message() + "\nleft " + left.message() + "\n" + after.text();
            assertNotEquals(Severity.ERROR, left.diagnostic().severity(), story);
            assertFalse(
                    left.line() == problem.line()
                            && left.diagnostic()
                                    .code()
                                    .equals(problem.diagnostic().code()),
                    story);
        }
    }

    /** Each route statement has a line of its own, with a comment line below so that no other can take its place. */
    private String randomModel(Random random, int round) throws IOException {
        StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "horizon repeating\n" : "");
        for (int number = 0; number < WAREHOUSES; number++) {
            text.append(String.format(
                    Locale.ROOT,
                    "warehouse W%d { ordering %d holding %d shortage %d demand 5 capacity 50 at %d, %d }\n",
                    number,
                    random.nextInt(4),
                    1 + random.nextInt(5),
                    5 + random.nextInt(6),
                    random.nextInt(5),
                    random.nextInt(5)));
        }
        String table = "lanes" + round + ".csv";
        Files.writeString(
                folder.resolve(table), "from,to,cost\nW3,W0," + random.nextInt(20) + "\nW2,W0," + random.nextInt(20));
        Stream.of(
                        "routes all cost " + random.nextInt(16),
                        "routes within 300 cost 0.0" + random.nextInt(9) + " * distance",
                        "routes from \"" + table + "\"",
                        "route W0 <-> W1 cost " + random.nextInt(16),
                        "route W1 -> W2 cost " + random.nextInt(8) + " / 3")
                .filter(statement -> random.nextInt(4) > 0)
                .forEach(statement -> text.append(statement).append("\n//\n"));
        return text.toString();
    }
}
