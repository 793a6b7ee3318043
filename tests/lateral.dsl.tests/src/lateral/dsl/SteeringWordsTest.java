package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.Adjustment;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Lineage;
import lateral.core.series.PeriodLength;
import lateral.core.series.Steering;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.model.network.InvNetwork;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringWordsTest {

    private static final String COSTS = "defaults { holding 1  shortage 9 }\n";
    private static final String AUTO = SalesFolder.CATALOGUE + COSTS + "forecast auto\n";
    private static final long NEXT = PeriodLength.WEEK.numberOf(LocalDate.of(2024, 3, 25));

    private SalesFolder files;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        files = new SalesFolder(folder);
    }

    private static ForecastBasis basis(Analysis catalogue, String product) {
        return SalesFolder.product(catalogue, product).forecast().orElseThrow();
    }

    @Test
    void aNewProductIsCarriedWhereItsModelIs() {
        Analysis analysis = files.analyze(
                AUTO
                        + "param part = 1 product new { like x * part  part = 0.5  opens \"2024-04-03\"  closes \"2024-04\" } product newer { like new }");
        ForecastBasis basis = basis(analysis, "new");
        Lineage<Steering.Relative> lineage = basis.steering().product();
        assertEquals(List.of("A", "B"), basis.steering().names());
        assertEquals("x", lineage.like().orElseThrow().name());
        assertEquals(7, lineage.like().orElseThrow().basis().history().columns()[1][0]);
        assertEquals(0.5, lineage.share());
        assertEquals(new Lifespan(NEXT + 1, NEXT + 5), lineage.lifespan());
        assertTrue(Double.isNaN(basis.history().columns()[1][11]));
        assertEquals(List.of("new", "x"), analysis.catalogue().orElseThrow().relatives("newer"));
        assertEquals(List.of("A", "B"), basis(analysis, "newer").steering().names());
    }

    @Test
    void aReplacedProductKnowsItsSuccessor() {
        Analysis analysis = files.analyze(AUTO + "product new { replaces x, y  opens \"2024-W14\" }");
        assertEquals(
                Optional.of(new Steering.Successor("new", Lifespan.ALWAYS.opening(NEXT + 1))),
                basis(analysis, "y").steering().successor());
        assertEquals(2, basis(analysis, "new").steering().product().replaces().size());
    }

    @Test
    void aNewWarehouseCarriesWhatItsModelDoes() throws IOException {
        Analysis analysis = files.analyze(AUTO + "warehouse D { replaces C } warehouse C { like B * 0.5 }");
        assertEquals(
                List.of("D", "C", "A", "B"), basis(analysis, "x").steering().names());
        assertEquals(List.of("A"), basis(analysis, "y").steering().names());
        Analysis single = files.analyze(
                SalesFolder.SINGLE + COSTS + "forecast auto warehouse C { like B * 0.5  opens \"2024-03-25\" }");
        assertEquals(
                Map.of("C", new Lineage<>(Optional.of("B"), 0.5, List.of(), Lifespan.ALWAYS.opening(NEXT))),
                Models.resolved(single).forecast().orElseThrow().steering().warehouses());
        assertFalse(Models.codes(single).contains("history-missing-warehouse"));
        assertTrue(EcoreUtil.equals(single.network(), Models.throughXmi(single.network(), files.folder())));
    }

    @Test
    void theWordsAreColumnsWhenAsked() {
        files.table("list.csv", "name;like;replaces;opens / x;;; / y;;; / 4*20;X * 0,8;;15.04.2024 / b;4*20;y;");
        String model =
                COSTS + "warehouses from history history from \"sales.csv\" forecast auto products from \"list.csv\" ";
        Analysis analysis =
                files.analyze(model + "(like: \"like\", replaces: \"replaces\", opens: \"opens\", unknown: \"skip\")");
        Lineage<Steering.Relative> screw = basis(analysis, "4*20").steering().product();
        assertEquals(
                List.of("x", 0.8, NEXT + 3),
                List.of(
                        screw.like().orElseThrow().name(),
                        screw.share(),
                        screw.lifespan().opens()));
        assertEquals(
                List.of("4*20", "y", "x"), analysis.catalogue().orElseThrow().relatives("b"));
        assertEquals(List.of(), files.analyze(model).catalogue().orElseThrow().relatives("b"));
        SalesFolder.assertOnly(
                files.analyze(model + "(like: \"like\", replaces: \"replaces\", unknown: \"skip\")"),
                "table-extra-column",
                "opens");
    }

    @Test
    void aProductsLineageAndAdjustmentsSurviveXmi() throws IOException {
        InvNetwork network = files.table("changes.csv", "date,warehouse,product,order / 2024-03-25,B,new,12")
                .analyze(
                        AUTO
                                + "adjustments from \"changes.csv\" product new { like x * 0.5  replaces y  closes \"2024-06\" }")
                .catalogue()
                .orElseThrow()
                .analyze("new", Map.of(), Progress.NONE)
                .network();
        InvNetwork stored = Models.throughXmi(network, files.folder());
        assertEquals(
                "B", stored.getForecast().getAdjustments().get(0).getWarehouse().getName());
        assertEquals(List.of("y"), stored.getLineage().getReplaces());
        assertTrue(EcoreUtil.equals(network, stored));
    }

    @Test
    void ownForecastsCarryAProductWithoutSales() {
        Analysis analysis = files.table(
                        "own.csv", "date,warehouse,product,demand / 2024-03-25,A,x,6 / 2024-03-25,B,new,30")
                .analyze(SalesFolder.CATALOGUE + COSTS + "forecast from \"own.csv\" product new { }");
        ForecastBasis basis = basis(analysis, "new");
        assertEquals(List.of("B"), basis.steering().names());
        assertEquals(30, basis.own().orElseThrow().columns()[0][0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        product new { like z }                                   | unknown-product   | no product 'z'
        warehouse C { like Z }                                   | unknown-warehouse | no warehouse 'Z'
        product x { like y } product y { replaces x }            | lineage           | x → y → x
        warehouse C { like C }                                   | lineage           | C → C
        product p { replaces x } product q { replaces x }        | lineage           | 'p' replaces 'x' already
        product x { opens "2024-05-06"  closes "2024-04-01" }    | lineage           | before it opens
        product x { opens "soon" }                               | not-a-date        | no certain date
        product x { closes "1900-01-01" }                        | out-of-range      | would have no demand
        warehouse A { opens "9999-12-31" }                       | out-of-range      | would have no demand
        product x { closes 2024-06-03 }                          | syntax            | needs quotes: "2024-06-03"
        product x { multiple 12 }                                | syntax            | field of a warehouse
        warehouse A { minimum  multiple 12 }                     | syntax            | a value after 'minimum'
        product new { like x * 0 }                               | out-of-range      | above 0
        product new { like x  like y }                           | duplicate-field   | already given
        warehouse C { like D } warehouse D { demand 5 }          | needs-forecast    | 'D' has a demand of its own
        product x { closes "2024-06-03" } warehouse D { demand 5 } | needs-forecast  | 'D' has a demand of its own
        product new { opens "2024-06-03" }                       | no-warehouses     | 'like'
        """)
    void mistakesAreMarked(String text, String code, String message) {
        SalesFolder.assertOnly(files.analyze(AUTO + text), code, message);
    }

    /** The product z is sold at B for six weeks, from the first or the seventh, and at A throughout. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 | ''                                        | true
        0 | warehouse B { closes "2024-02-05" }       | false
        0 | warehouse B { closes "2024-09-02" }       | true
        0 | warehouse A { closes "2024-02-05" }       | true
        0 | warehouse C { replaces B }                | false
        0 | product z { closes "2024-02-05" }         | false
        0 | product new { replaces z }                | false
        6 | warehouse B { closes "2024-03-18" }       | true
        6 | warehouse B { opens "2024-02-12" }        | false
        """)
    void salesThatStartLateOrEndEarlyAreWarnedOfUntilExplained(int first, String text, boolean warned)
            throws IOException {
        for (int week = 0; week < 12; week++) {
            LocalDate day = LocalDate.of(2024, 1, 1).plusWeeks(week);
            Files.writeString(
                    files.folder().resolve("sales.csv"),
                    day + ",A,z,50\n" + (week >= first && week < first + 6 ? day + ",B,z,50\n" : ""),
                    StandardOpenOption.APPEND);
        }
        for (String model : text.startsWith("product")
                ? List.of(AUTO)
                : List.of(AUTO, SalesFolder.SINGLE.replace("\"x\"", "\"z\"") + COSTS + "forecast auto ")) {
            assertEquals(
                    warned ? List.of("history-late-start") : List.of(),
                    files.analyze(model + text).findingsWithSample(Progress.NONE).stream()
                            .map(Finding::diagnostic)
                            .filter(found -> found.severity() != Severity.INFO)
                            .map(Diagnostic::code)
                            .toList(),
                    model);
        }
    }

    @Test
    void aLongLineIsRefused() {
        String line = IntStream.range(0, 60)
                .mapToObj(link -> "product p" + link + " { like " + (link == 0 ? "x" : "p" + (link - 1)) + " }\n")
                .collect(Collectors.joining());
        SalesFolder.assertOnly(files.analyze(AUTO + line), "lineage", "More than 50");
    }

    @Test
    void steeringNeedsAForecast() {
        files.table("changes.csv", "date,factor / 2024-03-25,2");
        SalesFolder.assertOnly(
                files.analyze(SalesFolder.CATALOGUE + COSTS + "product new { like x }"),
                "needs-forecast",
                "forecast auto");
        SalesFolder.assertOnly(
                files.analyze(SalesFolder.CATALOGUE + COSTS + "adjustments from \"changes.csv\""),
                "needs-forecast",
                "forecast auto");
    }

    private Analysis adjusted(String rows) {
        return files.table("changes.csv", rows).analyze(AUTO + "adjustments from \"changes.csv\"");
    }

    @Test
    void aProductGetsItsOwnAdjustmentsAndThoseForAll() {
        Analysis analysis = adjusted(
                "from,to,store,sku,forecast,factor,order / 2024-03-25,2024-04-07,A,x,77,, / 2024-04,,,,,0.5, / 2024-W13,,A,y,,,12");
        Adjustment april = new Adjustment(NEXT + 1, NEXT + 5, Optional.empty(), Adjustment.Kind.FACTOR, 0.5);
        assertEquals(
                List.of(new Adjustment(NEXT, NEXT + 1, Optional.of("A"), Adjustment.Kind.FORECAST, 77), april),
                basis(analysis, "x").steering().adjustments());
        assertEquals(
                List.of(april, new Adjustment(NEXT, NEXT, Optional.of("A"), Adjustment.Kind.ORDER, 12)),
                basis(analysis, "y").steering().adjustments());
        assertEquals(
                List.of(new Adjustment(NEXT, NEXT, Optional.empty(), Adjustment.Kind.FACTOR, 2)),
                basis(adjusted("year,week,factor / 2024,13,2"), "x").steering().adjustments());
        assertEquals(List.of(), basis(adjusted("date,factor"), "x").steering().adjustments());
        assertEquals(
                List.of(),
                Models.codes(adjusted("from,to,factor / 2024-03-25,9999-12-31,2")).stream()
                        .filter("table-adjustment"::equals)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-03-25,,A,x,5,2,                             | table-adjustment        | second value
        2024-03-25,,A,x,,-0.2,                           | table-adjustment        | 0.8
        2024-03-25,,,x,,,5                               | table-adjustment        | names no warehouse
        2024-03-25,,A,,5,,                               | table-adjustment        | names no product
        2024-04,,A,x,5,,                                 | table-adjustment        | for each period
        2024-03-25,,A,x,,120,                            | table-adjustment        | that many times
        2024-03-25,,A,x,,20%,                            | table-adjustment        | 1.2
        2024-03-25,,A,x,,+0.2,                           | table-adjustment        | 1.2
        2024-03-27,,A,x,5,,                              | table-adjustment        | 2024-03-25 to 2024-03-31
        2024-03-28,2024-04-03,A,x,,2,                    | table-adjustment        | 2024-03-25 to 2024-04-07
        2204-03-26,,A,x,5,,                              | table-period            | over 20 years
        soon,,A,x,5,,                                    | table-period            | no certain date
        2024-04-08,2024-04-01,A,x,5,,                    | table-period            | before the start
        2024-03-25,,A,z,5,,                              | table-unknown-product   | no product 'z'
        2024-03-25,,Z,x,5,,                              | table-unknown-warehouse | no warehouse 'Z'
        2024-03-25,,B,y,5,,                              | unused-row              | does not carry
        2024-03-25,,A,x,5,, / 2024-03-31,,A,x,6,,        | duplicate-adjustment    | line 2
        2024-03-25,,A,x,,2, / 2024-03-31,,A,x,,2,        | repeated-factor         | multiplied
        """)
    void wrongAdjustmentsAreMarked(String rows, String code, String message) {
        SalesFolder.assertOnly(adjusted("date,last,warehouse,product,forecast,factor,order / " + rows), code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,category,factor / 2024-03-25,Fruit,2                               | table-adjustment | every product
        date,region,factor / 2024-03-25,North,2                                 | table-adjustment | every warehouse
        product,date,factor / x,2024-03-25,2 / ,2024-04-01,3                    | table-adjustment | the one above
        date,factor,status / 2024-03-25,2,agreed / 2024-04-01,3,cancelled       | table-row-state  | cancelled
        ''                                                                      | table-empty      | header
        """)
    void anAdjustmentReachesNoFurtherThanMeantWithoutAWord(String rows, String code, String message) {
        SalesFolder.assertOnly(adjusted(rows), code, message);
    }

    @Test
    void allMayBeSaidAloud() {
        Analysis analysis =
                adjusted("product,store,date,factor,category / x,*,2024-03-25,2, / all,A,2024-04-01,3,Fruit");
        assertEquals(
                List.of(new Adjustment(NEXT + 1, NEXT + 1, Optional.of("A"), Adjustment.Kind.FACTOR, 3)),
                basis(analysis, "y").steering().adjustments());
        assertTrue(analysis.diagnostics().stream().allMatch(note -> note.severity() == Severity.INFO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,product,promotion / 2024-03-11,x,yes / 2024-03-25,,yes             | table-filled-label | not for all
        date,status,event / 2024-03-11,held,Fair / 2024-03-25,cancelled,Fair    | table-row-state    | cancelled
        """)
    void doubtfulEventsAreMarked(String rows, String code, String message) {
        SalesFolder.assertOnly(
                files.table("events.csv", rows)
                        .analyze(SalesFolder.CATALOGUE + COSTS + "forecast auto with \"events.csv\""),
                code,
                message);
    }

    /** Each column, with its values at each warehouse in the history's last two weeks and the next two. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,product,promotion / 2024-03-11,x,yes / 2024-03-27,x,yes / 2024-03-18,y,yes | promotion 1010 1010
        date,product,promotion / 2024-03-11,y,yes                                      | ''
        date,warehouse,promotion / 2024-03-18,B,x / 2024-04-01,,x                      | promotion 0001 0101
        start,end,event / 2024-03-16,2024-03-19,Fair / 2024-04-01,,Easter              | event 1101 1101
        from,to,product,discount / 2024-03-25,2024-04-07,x,5%                          | discount 0055 0055
        date,event / 2024-03-11,Fair / 2024-03-18,Match / 2024-04-01,Fair              | event 1101 1101, event: Fair 1001 1001
        """)
    void aCalendarMayListOnlyItsEvents(String rows, String expected) {
        Analysis analysis = files.table("events.csv", rows)
                .analyze(SalesFolder.CATALOGUE + COSTS + "forecast auto with \"events.csv\"");
        assertEquals(
                expected,
                basis(analysis, "x").calendar().stream()
                        .map(column -> column.name()
                                + Stream.of(column.values().columns())
                                        .map(values -> LongStream.range(NEXT - 2, NEXT + 2)
                                                .mapToObj(week -> ""
                                                        + (int) values[
                                                                column.values()
                                                                        .periods()
                                                                        .indexOf(week)])
                                                .collect(Collectors.joining("", " ", "")))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(", ")));
    }

    @Test
    void aFewPricesAreNoEvents() {
        Analysis analysis = files.table("prices.csv", "date,price / 2024-03-11,5 / 2024-03-18,4")
                .analyze(SalesFolder.SINGLE + COSTS + "forecast auto with \"prices.csv\"");
        SalesFolder.assertOnly(analysis, "forecast-missing-value", "price");
    }
}
