package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lateral.core.Progress;
import lateral.dsl.ide.ModelSketch.WrittenAt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ModelSketchTest {
    private static final String TRIO = """
            defaults { holding 1  shortage 9  demand 10 }
            warehouse A {}
            warehouse B {}
            warehouse C { shortage 30 }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("lateral.dsl.ide.Sample#examples")
    void everyWarehouseOfEveryExampleLeadsToItsText(Path file) {
        ModelText text = ModelText.read(file);
        ModelSketch sketch = sketch(text, "");
        for (int number = 0; number < sketch.network().size(); number++) {
            WrittenAt place = sketch.placeOfWarehouse(number);
            String written = place.inModel().in(text.text());
            assertTrue(
                    place.cell().isPresent()
                            ? written.contains(" from ")
                            : written.contains(
                                    sketch.network().warehouse(number).name()),
                    written);
        }
    }

    @Test
    void allBrokenRoutesAreKnownAndNotOnlyTheWorst() {
        ModelSketch sketch = sketch(
                Sample.of(TRIO + "routes all cost 25\nroute B -> A cost 5").model(), "");

        assertEquals(
                List.of(true, true, true, false, false),
                List.of(
                        sketch.breaksCondition(0, 1),
                        sketch.breaksCondition(2, 0),
                        sketch.breaksCondition(2, 1),
                        sketch.breaksCondition(1, 0),
                        sketch.breaksCondition(0, 2)));
        assertTrue(sketch.brokenConditions(0, 1).get(0).contains("condition (1)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            warehouse D { sto¦ck 2 }       | D
            route A -> ¦B cost 1           | B
            route A -> B co¦st 1           |
            policy P { A: 1  B: 2  C: 3¦ } | C
            param ¦B = 1                   |
            """)
    void theCaretNamesAWarehouse(String statement, String expected) {
        Sample sample = Sample.of(TRIO + statement);
        assertEquals(Optional.ofNullable(expected), sketch(sample.model(), "").warehouseAt(sample.caret()));
    }

    @Test
    void aRouteLeadsToTheStatementThatPricesItAndToItsCell() throws IOException {
        Files.writeString(folder.resolve("lanes.csv"), "from,to,cost\nA,B,2\nB,C,3\n");
        Sample sample =
                Sample.in(folder, TRIO + "routes all cost 4\nroutes from \"lanes.csv\"\nroute A -> B c¦ost 1\n");
        ModelSketch sketch = sketch(sample.model(), "");
        String text = sample.model().text();

        assertEquals("route A -> B cost 1", sketch.placeOfRoute(0, 1).inModel().in(text));
        assertEquals("routes all cost 4", sketch.placeOfRoute(2, 0).inModel().in(text));
        assertEquals(3, sketch.placeOfRoute(1, 2).cell().orElseThrow().line());
        assertEquals(OptionalInt.of(sketch.ruleOf(0, 1)), sketch.ruleAt(sample.caret()));
    }

    @Test
    void placesSurviveTheEditThatBrokeTheModel() {
        ModelSketch sketch = sketch(Sample.of(TRIO).model(), "");
        String present = TRIO.replace("warehouse B", "route A ->\nwarehouse B");

        for (int number = 0; number < 3; number++) {
            Span span = sketch.inPresent(sketch.placeOfWarehouse(number).inModel(), present);
            assertEquals(sketch.network().warehouse(number).name(), span.in(present));
            assertEquals(Optional.of(span.in(present)), sketch.warehouseAt(sketch.inSketched(span.offset(), present)));
        }
        assertEquals(new Span(0, 0), sketch.inPresent(sketch.placeOfWarehouse(2).inModel(), ""));
        ModelSketch.SketchAttempt broken = ModelSketch.of(Sample.of(present).model(), "", Progress.NONE);
        assertTrue(broken.sketch().isEmpty() && broken.obstacle().startsWith("Line "), broken.obstacle());
    }

    @Test
    void aCatalogueIsSketchedOneProductAtATime() throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"), "product,warehouse,W1,W2\nNails,A,1,3\nNails,B,2,2\nGlue,B,7,9\n");
        Sample sample = Sample.in(folder, """
                defaults { holding 1  shortage 9 }
                warehouses from history
                products from history
                history from "sales.csv" (warehouse: "warehouse")
                product Glue {¦}
                """);

        ModelSketch glue = sketch(sample.model(), "glue");
        assertEquals(Optional.of("Glue"), glue.product());
        assertEquals(List.of(OptionalInt.empty(), OptionalInt.of(0)), List.of(glue.numberOf("A"), glue.numberOf("B")));
        assertEquals(8, glue.network().demand().distribution(0).mean());
        assertEquals(Optional.of("Glue"), glue.productAt(sample.caret()));
        assertEquals(
                ModelSketch.products(sample.model()).get(0),
                sketch(sample.model(), "gone").product().orElseThrow());
    }

    private static ModelSketch sketch(ModelText text, String product) {
        ModelSketch.SketchAttempt attempt = ModelSketch.of(text, product, Progress.NONE);
        return attempt.sketch().orElseThrow(() -> new AssertionError(attempt.obstacle()));
    }
}
