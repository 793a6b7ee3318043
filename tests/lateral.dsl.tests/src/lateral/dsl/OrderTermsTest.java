package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.series.Periods;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.resolve.Analyzer;
import lateral.model.network.Networks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTermsTest {

    private static final String REPEATING = "horizon repeating defaults { holding 1  shortage 9 }\n";

    @TempDir
    Path folder;

    /** Four weeks of trade from Monday to Saturday, until Wednesday 31 January 2024, without Monday the 22nd. */
    @BeforeEach
    void writeHistories() throws IOException {
        Files.writeString(
                folder.resolve("days.csv"),
                LocalDate.of(2024, 1, 4)
                        .datesUntil(LocalDate.of(2024, 2, 1))
                        .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY && day.getDayOfMonth() != 22)
                        .map(day -> day + ",5\n")
                        .collect(Collectors.joining("", "date,A\n", "")));
        Files.writeString(folder.resolve("weeks.csv"), "date,A\n2024-01-01,5\n2024-01-08,6\n2024-01-15,4\n");
    }

    private Analysis analyze(String history, String fields) {
        return new Analyzer()
                .analyze(
                        folder.resolve("m.inv"),
                        REPEATING + "history from \"" + history + ".csv\" warehouse A { " + fields + " }",
                        Map.of(),
                        Progress.NONE);
    }

    private Warehouse warehouse(String history, String fields) {
        return Models.resolved(analyze(history, fields)).network().warehouse(0);
    }

    private static List<Integer> firstDays(OrderDays days) {
        return IntStream.range(0, 100).filter(days::allows).limit(4).boxed().toList();
    }

    @Test
    void theTermsReachTheSolvers() {
        Warehouse site = warehouse(
                "weeks",
                "review 4  nextorder 2  setup 64  minimum 48  multiple 12  display 4  leadtime discrete(2: 3/4, 4: 1/4)");
        assertEquals(new OrderTerms(OrderDays.every(4, 1), 64, 48, 12, 4, List.of(0.75, 0.0, 0.25)), site.terms());
        assertEquals(2, site.leadTime());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "review 1  nextorder 1  setup 0  minimum 0  multiple 0  display 0  leadtime discrete(2: 1)",
                "review \"Mon-Sat\"  nextorder \"2024-02-01\""
            })
    void neutralValuesAreNoTerms(String fields) {
        assertEquals(OrderTerms.NONE, warehouse("days", fields).terms());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        weeks | review 2 weeks                          | [0, 2, 4, 6]   | [0, 2, 4, 6]
        weeks | review 10 days  nextorder 2             | [1, 3, 5, 7]   | [1, 3, 5, 7]
        weeks | review 3  nextorder "2024-01-31"        | [1, 4, 7, 10]  | [2, 5, 8, 11]
        weeks | review 3  nextorder "2024-W07"          | [3, 6, 9, 12]  | [1, 4, 7, 10]
        weeks | review 3  nextorder "2024-01-10"        | [1, 4, 7, 10]  | [2, 5, 8, 11]
        days  | review 1 week                           | [0, 6, 12, 18] | [0, 6, 12, 18]
        days  | review "Mon Thu"                        | [0, 3, 6, 9]   | [1, 4, 7, 10]
        days  | review "Do, Mo"  nextorder 3            | [3, 6, 9, 12]  | [4, 7, 10, 13]
        days  | review Friday  nextorder "2024-02-05"   | [7, 13, 19, 25] | [5, 11, 17, 23]
        days  | review 6  nextorder "2024-01-15"        | [3, 9, 15, 21] | [1, 7, 13, 19]
        """)
    void orderDaysCountThePeriodsThatArePlayed(String history, String fields, String next, String twoLater) {
        OrderDays days = warehouse(history, fields).terms().days();
        assertEquals(next, firstDays(days).toString());
        assertEquals(twoLater, firstDays(days.plannedLater(2)).toString());
    }

    @Test
    void aMondayStaysAMondayBeforeAHoliday() {
        ResolvedModel model = Models.resolved(analyze("days", "review \"Mon\"  nextorder 9"));
        Periods past = model.sales().orElseThrow().periods();
        OrderDays days = model.network().warehouse(0).terms().days();
        assertEquals(
                List.of(8, 15, 29),
                IntStream.range(0, past.size())
                        .filter(period -> days.seenFrom((int) past.stepsTo(past.number(period)))
                                .allows(0))
                        .mapToObj(period -> past.dates().get(period).getDayOfMonth())
                        .toList());
    }

    @Test
    void aRandomLeadTimeMayHaveAUnitOrALaw() {
        Warehouse listed = warehouse("weeks", "leadtime discrete(5: 1/2, 7: 1/4, 20: 1/4) days");
        assertEquals(1, listed.leadTime());
        assertEquals(List.of(0.75, 0.0, 0.25), listed.terms().delays());
        List<Double> chances = warehouse("weeks", "leadtime poisson(2)").terms().delays();
        assertEquals(
                2,
                IntStream.range(0, chances.size())
                        .mapToDouble(count -> count * chances.get(count))
                        .sum(),
                1e-5);
    }

    @Test
    void aNumberBeatsTheDefaultsDaysAndLaw() {
        Warehouse site = warehouse(
                "days", "review 2  leadtime 1 } defaults { review \"Mon\"  leadtime discrete(2: 1/2, 3: 1/2)");
        assertEquals(OrderTerms.NONE.withDays(OrderDays.every(2, 0)), site.terms());
        assertEquals(1, site.leadTime());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        review ⟦0⟧                                      | out-of-range        | at least 1
        review ⟦1.5⟧                                    | not-whole           | whole number of periods
        review ⟦2⟧ weeks                                | unknown-period-length | Write the review in periods
        review ⟦"Mon Thu"⟧                              | order-day           | need a history of days
        review ⟦"Mon Thx"⟧                              | order-day           | Thx
        review ⟦cycle⟧                                  | unknown-parameter   | cycle
        nextorder ⟦0⟧                                   | out-of-range        | at least 1
        nextorder ⟦"2026-03-02"⟧                        | order-day           | no history
        nextorder ⟦2026-03-02⟧                          | not-a-date          | needs quotes
        nextorder ⟦"03/04/2026"⟧                        | not-a-date          | no certain date
        setup ⟦-1⟧                                      | negative-value      | setup cost
        capacity 20  minimum ⟦21⟧                       | term-above-capacity | is 21
        capacity 20  minimum ⟦19⟧  multiple 6           | term-above-capacity | is 24 (its minimum
        capacity 20  multiple ⟦24⟧                      | term-above-capacity | Lower the multiple
        capacity 20  display ⟦21⟧                       | term-above-capacity | display
        multiple ⟦2.5⟧ } units whole defaults {         | not-whole           | units whole
        leadtime discrete(⟦1.5⟧: 1)                     | not-whole           | whole number
        leadtime ⟦normal(3, 1)⟧                         | not-whole           | discrete
        leadtime ⟦poisson(3)⟧ days                      | not-whole           | discrete
        leadtime ⟦poisson(900)⟧                         | out-of-range        | at most 365
        leadtime ⟦discrete(1: 1/2, 2: 1/4)⟧             | probability-sum     | 0.75
        """)
    void mistakesAreMarked(String fields, String code, String message) {
        Models.assertMarked(REPEATING + "warehouse A { demand 5  " + fields + " }", code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        days  | review "Sun"                     | order-day       | never has a Sunday
        weeks | review "Mon"                     | order-day       | history of days
        weeks | review 4  nextorder "2024-01-10" | next-order-past | starts on 2024-02-05
        weeks | nextorder "1900-01-01"           | out-of-range    | too far
        weeks | nextorder "2034-01-01"           | out-of-range    | too far
        """)
    void daysAreHeldAgainstTheHistory(String history, String fields, String code, String message) {
        List<Diagnostic> found = analyze(history, fields).diagnostics().stream()
                .filter(each -> !each.code().startsWith("history-"))
                .toList();
        assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList());
        assertTrue(found.get(0).message().contains(message), found::toString);
    }

    @Test
    void aSinglePeriodTakesAllButReviewsAndLeadTimes() {
        String site = "warehouse A { holding 1  shortage 9  demand 5  %s }";
        Models.assertMarked(site.formatted("review ⟦2⟧"), "needs-repeating", "nextorder 2");
        Models.assertMarked(site.formatted("leadtime ⟦discrete(0: 1/2, 1: 1/2)⟧"), "needs-repeating", "lead time");
        assertEquals(
                List.of(),
                Models.analyze(site.formatted("setup 1  minimum 2  multiple 3  display 4  nextorder 2"))
                        .diagnostics());
    }

    @Test
    void aNoteSaysWhichConditionsAreLeft() {
        String two = Models.DEFAULTS + "warehouse A { setup 5 } warehouse B { ordering 9 } ⟦routes⟧ all cost 1";
        Models.assertMarked(two, "conditions-under-terms", "(1), (2.2) and (3)");
        Models.assertMarked(
                two + " horizon repeating", "conditions-under-terms", "conditions, the shortage part of (2.2) and (3)");
    }

    @Test
    void theTermsSurviveXmi() throws IOException {
        Analysis analysis = analyze(
                "days", "review \"Mon Thu\"  nextorder \"2024-02-05\"  setup 3  leadtime discrete(1: 1/2, 3: 1/2)");
        assertEquals(
                Models.resolved(analysis).network().warehouses(),
                Networks.toNetwork(Models.throughXmi(analysis.network(), folder))
                        .warehouses());
    }
}
