package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.ide.Description.Fact;
import lateral.dsl.syntax.Tokens;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services that only look: hover, navigation, outline, folding and highlighting. */
class ReadingTest {
    private static final String WITH_TABLES = """
            defaults { holding 1  shortage 9 }
            warehouses from "sites.csv"
            history from "sales.csv"
            warehouse Lyon { capacity 70 }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "name,shortage\nNice,8\nLyon,7\n");
        Files.writeString(folder.resolve("sales.csv"), "Nice,Lyon\n1,10\n3,30\n");
    }

    @Test
    void hoverSaysWhereEachValueOfAWarehouseCameFrom() {
        Description lyon = hover(WITH_TABLES + "route Nice -> Ly¦on cost 2");
        assertEquals("Warehouse Lyon", lyon.title());
        assertEquals(
                List.of(
                        new Fact("ordering", "0", "not stated"),
                        new Fact("holding", "1", "defaults, line 1"),
                        new Fact("shortage", "7", "sites.csv, line 3"),
                        new Fact("stock", "0", "not stated"),
                        new Fact("capacity", "70", "own block, line 4"),
                        new Fact("demand", "mean 20, sd 10", "history in sales.csv"),
                        new Fact("at", "nowhere", "not stated")),
                lyon.facts());
    }

    @Test
    void hoverExplainsParametersDistributionsOptionsAndKeywords() {
        assertEquals(
                List.of(new Fact("value", "0.5", "0.25 * 2, line 1")),
                hover(Sample.DEPOTS + "routes all cost ¦fuel").facts());
        assertEquals(
                "gamma(mean, sd)", hover("defaults { demand gam¦ma(1, 1) }").title());
        assertTrue(hover("routes from \"a.xlsx\" (she¦et: \"B\")").remark().contains("workbook"));
        assertTrue(hover("horizon repea¦ting").remark().contains("carried over"));
    }

    @Test
    void hoverTellsASoftKeywordFromANameAndSaysWhatAHistoryHolds() {
        assertTrue(hover("param week = 1 history from \"x\" per we¦ek").remark().contains("Monday"));
        assertEquals(
                "Parameter week",
                hover("param we¦ek = 1 history from \"x\" per week").title());
        assertTrue(hover("history from \"x\" (ware¦house: \"a\")").remark().startsWith("The column"));
        assertTrue(hover(WITH_TABLES.replace("sales", "sa¦les")).remark().startsWith("Read 2 periods"));
    }

    @Test
    void highlightingTellsASoftKeywordFromAName() {
        assertEquals(
                "STATEMENT NAME KEYWORD QUOTED KEYWORD QUOTED QUOTED KEYWORD KEYWORD STATEMENT KEYWORD STATEMENT NAME NAME KEYWORD PARAMETER",
                Highlighting.of(
                                "policy forecast from \"p\" where \"a\" = \"b\" per week forecast auto route per -> day cost week")
                        .stream()
                        .map(stretch -> stretch.style().name())
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route limit -> charge cost limit limit charge | STATEMENT NAME NAME KEYWORD PARAMETER KEYWORD PARAMETER
            warehouse pack { leadtime leadtime fillrate (1) } | STATEMENT NAME KEYWORD PARAMETER KEYWORD NUMBER
            param pack = 6 pack pack target fillrate target | STATEMENT PARAMETER NUMBER STATEMENT PARAMETER STATEMENT KEYWORD PARAMETER
            shortages lost arrivals from "a" | STATEMENT KEYWORD STATEMENT KEYWORD QUOTED
            policy lost { pack: 1 limit: 2 } | STATEMENT NAME NAME NUMBER NAME NUMBER
            """)
    void highlightingTellsTheWordsOfSupplyAndTransfersFromNames(String text, String styles) {
        assertEquals(
                styles,
                Highlighting.of(text).stream()
                        .map(stretch -> stretch.style().name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void hoverShowsLeadTimesTargetsAndOpenOrders() throws IOException {
        Files.writeString(folder.resolve("open.csv"), "warehouse,quantity,due\nA,5,1\nA,7,2\n");
        String model =
                "horizon repeating arrivals from \"open.csv\" warehouse ¦A { holding 1 leadtime 2 fillrate 0.9 demand 4 }";
        List<Fact> facts = hover(model).facts();
        assertTrue(
                facts.containsAll(List.of(
                        new Fact("shortage", "implied by the target", "not stated"),
                        new Fact("leadtime", "2", "own block, line 1"),
                        new Fact("fillrate", "0.9", "own block, line 1"),
                        new Fact("on order", "12", "arrivals"))),
                facts::toString);
        assertTrue(hover(model.replace("fillrate 0.9", ""))
                .facts()
                .contains(new Fact("shortage", "missing", "not stated")));
    }

    @Test
    void everySoftKeywordAndOptionIsExplained() {
        Tokens.SOFT_KEYWORDS.forEach(word -> assertFalse(Glossary.meaning(word).isEmpty(), word));
        for (TableKind kind : TableKind.values()) {
            kind.options().forEach(option -> assertFalse(Glossary.option(option).isEmpty(), option));
        }
    }

    @Test
    void aSoftKeywordIsKnownInAPieceOfTextThatEndsBeforeItsQuote() {
        assertEquals(
                "KEYWORD", Highlighting.of("forecast auto with ").get(2).style().name());
    }

    @Test
    void whileEditingACatalogueItsFirstProductsAreChecked() throws IOException {
        Files.writeString(
                folder.resolve("products.csv"),
                "name,price\n"
                        + IntStream.range(0, 500)
                                .mapToObj(number -> "P" + number + "," + (number % 2 + 1) + "\n")
                                .collect(Collectors.joining()));
        String text =
                "param price = 9 products from \"products.csv\" defaults { holding price  shortage price  demand 1 } warehouse A {} warehouse B {} routes all cost 3";
        List<Problem> problems = Sample.in(folder, text).model().problems();
        assertEquals(1, problems.size());
        assertTrue(
                problems.get(0)
                        .message()
                        .matches("Product 'P0': .* 10 of the 20 products that were checked, and this one most."),
                problems.get(0).message());
        assertThrows(
                Rename.Refusal.class,
                () -> Rename.at(Sample.in(folder, text).model(), text.indexOf("price"))
                        .to("value"));
    }

    @Test
    void hoverInACatalogueClaimsNoDemandOrStock() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "product,Nice,Lyon\nA,1,10\nB,3,30\n");
        List<Fact> facts = hover(
                        WITH_TABLES + "products from history inventory from \"sites.csv\" route ¦Nice -> Lyon closed")
                .facts();
        assertEquals(
                List.of("stock", "demand"),
                facts.stream()
                        .filter(fact -> fact.value().equals("depends on the product"))
                        .map(Fact::name)
                        .toList());
    }

    @Test
    void aNewFileThatMatchesAPatternMattersToTheModel() {
        FileStamps tables = Sample.in(folder, WITH_TABLES.replace("sales.csv", "sales*.csv"))
                .model()
                .tables();
        assertTrue(tables.includes(folder.resolve("sales-2.csv")));
    }

    @Test
    void aBrokenConditionIsExplained() {
        assertEquals(
                "Condition (1): c_ij < h_i + p_j",
                hover(Sample.DEPOTS + "route Berlin -> Köln cost 1¦2").title());
    }

    @Test
    void definitionLeadsToBlocksRowsParametersAndFiles() {
        assertEquals(List.of("sites.csv:2"), definitions(WITH_TABLES + "route Ni¦ce -> Lyon cost 2"));
        assertEquals(List.of("model.inv:4", "sites.csv:3"), definitions(WITH_TABLES + "correlation Nice, Lyon¦ = 0"));
        assertEquals(List.of("sites.csv:3"), definitions(WITH_TABLES.replace("Lyon", "¦Lyon")));
        assertEquals(List.of("sales.csv:1"), definitions(WITH_TABLES.replace("sales", "sa¦les")));
        assertEquals(List.of("model.inv:1"), definitions(Sample.DEPOTS + "routes all cost f¦uel"));
        assertEquals(List.of(), definitions("history from \"mis¦sing.csv\""));
    }

    @Test
    void outlineListsEveryStatementAndGathersRoutes() {
        String model = Sample.DEPOTS + "route Berlin <-> Köln cost 1\n".repeat(4) + """
                routes within 150 cost fuel
                correlation all = 0.2
                units whole horizon repeating
                policy Now from "levels.xlsx" (sheet: "May")
                """;
        List<Outline.OutlineEntry> entries = Outline.of(Sample.of(model).model());
        assertEquals(
                List.of(
                        "fuel = 0.5",
                        "defaults",
                        "Berlin",
                        "St. Pauli",
                        "Köln",
                        "single routes 4",
                        "routes within 150 cost fuel",
                        "correlation all = 0.2",
                        "units whole",
                        "horizon repeating",
                        "Now policy"),
                entries.stream()
                        .map(entry -> (entry.name() + " " + entry.detail()).strip())
                        .toList());
        assertEquals("gamma(80, 25)", entries.get(4).children().get(0).detail());
        assertEquals("\"St. Pauli\"", entries.get(3).focus().in(model));
    }

    @Test
    void foldsBlocksAndCommentsAlsoAroundAMistake() {
        String text = """
                // one
                // two
                warehouse A { // not a { fold
                  demand normal(1,
                }
                warehouse Unclosed {
                policy P {
                  A: 1 }
                /* long
                   comment */
                """;
        assertEquals(
                List.of(
                        new Folding.Fold(0, 1, true),
                        new Folding.Fold(2, 4, false),
                        new Folding.Fold(6, 7, false),
                        new Folding.Fold(8, 9, true)),
                Folding.of(text));
    }

    @Test
    void highlightingTellsTheRolesOfWordsApart() {
        String text = "warehouse A { demand normal(mean: base, 2) } correlation \"B\", A = 0 // end";
        assertEquals(
                "STATEMENT NAME KEYWORD DISTRIBUTION ARGUMENT PARAMETER NUMBER STATEMENT QUOTED NAME NUMBER COMMENT",
                Highlighting.of(text).stream()
                        .map(stretch -> stretch.style().name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void noServiceFailsOnDamagedText() throws IOException {
        Random random = new Random(5);
        List<String> debris = List.of(
                "",
                "\"",
                "/*",
                "{",
                "}",
                "(",
                ")",
                ",",
                " from ",
                " forecast ",
                " forecast auto with \"c\" (",
                " param ",
                "\r",
                "😀",
                " warehouse ");
        for (Path example : Sample.examples()) {
            String whole = Files.readString(example);
            for (int round = 0; round < 40; round++) {
                int caret = random.nextInt(whole.length());
                int resume = round % 4 == 0 ? whole.length() : Math.min(whole.length(), caret + random.nextInt(20));
                String text =
                        whole.substring(0, caret) + debris.get(random.nextInt(debris.size())) + whole.substring(resume);
                ModelText model = ModelText.of(example, text);
                Span all = new Span(0, text.length());
                Stream.of(
                                Stream.of(Completion.at(model, caret).span()),
                                Navigation.definition(model, caret).stream().map(Navigation.Link::origin),
                                Outline.of(model).stream().map(Outline.OutlineEntry::focus),
                                Highlighting.of(text).stream().map(Highlighting.Stretch::span),
                                Formatter.format(model).stream().map(Edit::span),
                                model.problems().stream().map(Problem::span))
                        .flatMap(spans -> spans)
                        .forEach(span -> assertTrue(all.touches(span.offset()) && all.touches(span.end()), text));
                Hovers.at(model, caret)
                        .forEach(description -> assertFalse(description.title().isBlank(), text));
                Folding.of(text)
                        .forEach(fold ->
                                assertTrue(fold.lastLine() <= text.lines().count(), text));
            }
        }
    }

    private Description hover(String marked) {
        Sample sample = Sample.in(folder, marked);
        return Hovers.at(sample.model(), sample.caret()).get(0);
    }

    private List<String> definitions(String marked) {
        Sample sample = Sample.in(folder, marked);
        return Navigation.definition(sample.model(), sample.caret()).stream()
                .flatMap(link -> link.targets().stream())
                .map(place -> place.file().getFileName() + ":" + place.line())
                .toList();
    }
}
