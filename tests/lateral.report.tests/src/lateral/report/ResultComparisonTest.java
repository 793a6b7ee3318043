package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.page.LineChanges;
import lateral.report.page.LineChanges.ChangedLine;
import lateral.report.page.ResultComparison;
import lateral.report.page.ResultComparison.NamedResult;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.answer.PlanAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.pipeline.Runner;
import lateral.run.task.BacktestTask;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultComparisonTest {
    /** At a shortage cost of 9 it stocks 10 and holds them half of the time; at 1 it stocks none and misses 5. */
    private static final String SHOP = """
            param p = 9
            warehouse "<Shop>" { holding 4  shortage p  demand discrete(0: 0.5, 10: 0.5) }
            """;

    private static final String CATALOGUE = """
            param size = 1
            param p = 9
            product Small {}
            product Large { size = 10 }
            warehouse Shop { holding 4  shortage p  demand discrete(0: 0.5, 10 * size: 0.5) }
            """;

    @TempDir
    Path folder;

    @Test
    void exactCostsGiveAnExactChangeAndItsCause() throws IOException {
        Request request = optimize(SHOP);
        Document document = compare(run(request), run(request.overriding("p", 1).with(CommonOptions.THREADS, 1)));

        assertEquals(
                List.of(
                        "Cost falls by 15.00 75.0%, from 20.00 to 5.00",
                        "Fill rate 0.0% from 100.0%", "Total level 0 from 10; 1 of 1 level changed"),
                headlines(document));
        assertTrue(notes(document).contains("no sampling noise"));
        assertEquals(List.of("Parameter p|as in the model|1"), rows(document, "What differed"));
        assertEquals(List.of("<Shop>|10|0|-10|100.0%|0.0%|-15.00"), rows(document, "Levels and service"));
        assertEquals("Holding|20.00|0.00|-20.00", rows(document, "Cost split").get(1));
    }

    @Test
    void moreStockChangesTheOrderButNotTheLevel() throws IOException {
        Result empty = run(optimize(SHOP));
        Document document = compare(empty, run(optimize(SHOP.replace("holding", "stock 3  holding"))));

        assertEquals(List.of("<Shop>|10|10|0|-3|100.0%|100.0%|0.00"), rows(document, "Levels and service"));
    }

    @Test
    void anotherSeedIsNoiseButAnotherCostIsNot() throws IOException {
        Request request = optimize("""
                param p = 9
                defaults { holding 1  shortage p  demand normal(100, 30) }
                warehouse A {}  warehouse B {}  warehouse C {}
                routes all cost 2
                """).with(CommonOptions.TOLERANCE, 0.01);
        Result first = run(request);

        Document reseeded = compare(first, run(request.with(CommonOptions.SEED, 2L)));
        assertTrue(headlines(reseeded).get(0).startsWith("Change in cost"));
        assertTrue(notes(reseeded).contains("too small to tell from chance"));
        assertEquals(List.of("Seed|1|2"), rows(reseeded, "What differed"));

        assertTrue(notes(compare(first, run(request.overriding("p", 30)))).contains("larger than chance explains"));
        assertTrue(notes(compare(first, first)).contains("the same cost"));
    }

    /** Ordering is 1% dearer in every period, which is far less than the periods differ among themselves. */
    @Test
    void backtestsOfTheSamePeriodsAreComparedPeriodByPeriod() throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, 80)
                        .mapToObj(week -> String.valueOf(50 + week * week % 41))
                        .collect(Collectors.joining("\n", "Shop\n", "\n")));
        Path model = Files.writeString(folder.resolve("m.inv"), """
                param price = 1
                warehouse Shop { ordering price  holding price  shortage 20 * price }
                history from "sales.csv"
                """);
        Request request = Request.of(new BacktestTask(), model).with(BacktestTask.LAST, 36);
        Result first = run(request);
        double own = first.answer(PlanAnswer.class)
                .orElseThrow()
                .performance()
                .cost()
                .halfWidth()
                .orElseThrow();

        Document document = compare(first, run(request.overriding("price", 1.01)));

        Headlines.Figure change =
                blocks(document, Headlines.class).get(0).figures().get(0);
        assertEquals("Cost rises by", change.label());
        assertTrue(((Cell.Numeric) change.value()).value() < own);
        assertTrue(notes(document).contains("period by period"));
    }

    @Test
    void anEditedFileShowsItsLinesIfTheyAreKnown() throws IOException {
        Result first = run(optimize(SHOP));
        Result second = run(optimize(SHOP + "warehouse New { holding 1  shortage 2  demand 3 }"));

        Document unknown = compare(first, second);
        assertTrue(rows(unknown, "What differed").get(0).startsWith("Content of m.inv|fingerprint "));
        assertEquals(
                "New||3|3||100.0%|0.00", rows(unknown, "Levels and service").get(1));

        Document known = ResultComparison.of(
                new NamedResult("a", first),
                new NamedResult("b", second),
                (before, after) -> Optional.of(List.of(new ChangedLine(3, "", "  warehouse New"))));
        assertEquals(List.of("m.inv, line 3||warehouse New"), rows(known, "What differed"));
    }

    @Test
    void cataloguesAreComparedOnTheProductsThatBothHave() throws IOException {
        Result first = run(optimize(CATALOGUE));
        Result second = run(optimize(CATALOGUE + "product Huge { size = 100 }").overriding("p", 1));

        Document document = compare(first, second);

        assertEquals(
                "Cost falls by 165.00 75.0%, from 220.00 to 55.00",
                headlines(document).get(0));
        assertTrue(notes(document)
                .contains("the 2 products that both have planned. The first has 0 more, and the second 1."));
        assertEquals(
                List.of("Large|200.00|50.00|-150.00|-100|100.0%|0.0%", "Small|20.00|5.00|-15.00|-10|100.0%|0.0%"),
                rows(document, "Products"));
        assertTrue(rows(document, "Levels that changed").get(0).startsWith("Large|Shop|100|0|-100|"));
    }

    @Test
    void oneProductIsSetAgainstItsPartOfTheCatalogue() throws IOException {
        Request request = optimize(CATALOGUE);
        Document document = compare(
                run(request), run(request.with(CommonOptions.PRODUCT, "Small").overriding("p", 1)));

        assertEquals(
                "Cost falls by 15.00 75.0%, from 20.00 to 5.00",
                headlines(document).get(0));
        assertTrue(notes(compare(run(request), run(optimize(SHOP)))).contains("Only the inputs can be compared"));
    }

    @Tag("fonts")
    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void anyTaskCanBeSetAgainstAnother(String name) throws IOException {
        Document document = compare(Samples.stored("simulate"), Samples.stored(name));

        boolean same = name.equals("simulate");
        assertEquals(name.equals("sweep"), notes(document).contains("Only the inputs can be compared"));
        assertEquals(!same && !name.equals("sweep"), notes(document).contains("different questions"));
        assertEquals(same, notes(document).contains("the same question of the same model"));
        DocumentFile.save(document, folder.resolve("c.html"));
        assertTrue(Files.readString(folder.resolve("c.html")).contains("<h2>Accuracy</h2>"));
    }

    @Test
    void aFailedRunHasOnlyInputsAndNamesStayText() throws IOException {
        Result sound = run(optimize(SHOP));
        assertTrue(notes(compare(sound, run(optimize("warehouse")))).contains("the second run has no answer"));

        DocumentFile.save(compare(sound, sound), folder.resolve("c.xlsx"));
        assertEquals(
                "<Shop>",
                Samples.sheets(Files.readAllBytes(folder.resolve("c.xlsx")))
                        .get("Levels and service")
                        .get(1)
                        .get(0));
    }

    @Test
    void severalResultsAreEachSetAgainstTheFirst() throws IOException {
        Request request = optimize(SHOP);
        Document document = compare(run(request), run(request.overriding("p", 1)), run(request.overriding("p", 2)));
        assertEquals(
                List.of(
                        "Run 1: a|20.00|0.00|0.00|100.0%|10",
                        "Run 2: a|5.00|-15.00|0.00|0.0%|0", "Run 3: a|10.00|-10.00|0.00|0.0%|0"),
                rows(document, "Cost and service"));
        assertEquals(
                List.of("Run 2|Parameter p|as in the model|1", "Run 3|Parameter p|as in the model|2"),
                rows(document, "What differed"));
        assertEquals(List.of("<Shop>|10|0|0"), rows(document, "Levels"));
    }

    @Test
    void severalCataloguesListChangedLevelsAndSayWhichProductsTheyLack() throws IOException {
        Result whole = run(optimize(CATALOGUE));
        Result fewer = run(optimize(CATALOGUE.replace("product Small {}", "")));
        Document document = compare(whole, run(optimize(CATALOGUE.replace("size = 10", "size = 20"))), fewer);
        assertEquals(List.of("Large|Shop|100|200|100"), rows(document, "Levels that changed"));
        assertTrue(
                notes(document).contains("Run 3 (second): All figures are for the 1 product that both"),
                notes(document));
    }

    private static Document compare(Result first, Result second, Result third) {
        return ResultComparison.of(
                Stream.of(first, second, third)
                        .map(result -> new NamedResult("a", result))
                        .toList(),
                LineChanges.UNKNOWN);
    }

    private Request optimize(String model) throws IOException {
        return Request.of(new OptimizeTask(), Files.writeString(folder.resolve("m.inv"), model));
    }

    private static Result run(Request request) {
        return Runner.run(request, Progress.NONE);
    }

    private static Document compare(Result first, Result second) {
        return ResultComparison.of(new NamedResult("a", first), new NamedResult("b", second), LineChanges.UNKNOWN);
    }

    private static <B extends Block> List<B> blocks(Document document, Class<B> type) {
        return document.pages().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static List<String> headlines(Document document) {
        return blocks(document, Headlines.class).get(0).figures().stream()
                .map(figure -> figure.label() + " " + figure.value().text() + " " + figure.remark())
                .toList();
    }

    private static String notes(Document document) {
        return blocks(document, Note.class).stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    private static List<String> rows(Document document, String title) {
        return blocks(document, Table.class).stream()
                .filter(table -> table.title().startsWith(title))
                .flatMap(table -> table.rows().stream())
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
    }
}
