package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.emf.InvResources;
import lateral.dsl.resolve.Analyzer;
import lateral.model.network.InvNetwork;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoriesTest {
    private static final String COSTS = "defaults { holding 1  shortage 9 }\n";
    private static final String SALES =
            "history from \"sales.csv\" (period: \"date\", warehouse: \"state\" + \"no\", demand: \"units\")";
    private static final String PEARS = COSTS + "warehouses from history\n" + SALES + " where \"item\" = \"pear\"";

    @TempDir
    Path folder;

    /** Four weeks from Monday 2024-01-01, in which CA 1 sells 1 pear a day and TX 1 sells 3, and both 100 plums. */
    @BeforeEach
    void writeSales() throws IOException {
        write(
                "sales.csv",
                "date,state,no,item,units\n"
                        + days(
                                28,
                                day -> day + ",CA,1,pear,1\n" + day + ",TX,1,pear,3\n" + day + ",CA,1,plum,100\n" + day
                                        + ",TX,1,plum,100\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            where "item" = "pear"                                          | 28 | 4
            where "item" != "pear"                                         | 28 | 200
            where "item" = "pear" per week                                 | 4  | 28
            per week since "2024-01-08" where "item" = "pear"              | 3  | 28
            where "item" = "pear", "state" = "TX" until "2024-01-10"       | 10 | 3
            where "item" = "pear" where "state" != "TX" per day            | 28 | 1
            """)
    void clausesChooseRowsAndPeriods(String clauses, int periods, double total) {
        History history = history(analyze(COSTS + "warehouses from history " + SALES + clauses));
        assertEquals(periods, history.periods().size());
        assertEquals(total, history.totals()[0]);
    }

    @Test
    void blocksRefineTheWarehousesOfTheHistory() {
        ResolvedModel model = Models.resolved(
                analyze(PEARS + " warehouse \"TX 1\" { capacity 5 }  route \"CA 1\" -> \"TX 1\" cost 2"));
        assertEquals(
                List.of(Warehouse.of("TX 1", 0, 1, 9).withCapacity(5), Warehouse.of("CA 1", 0, 1, 9)),
                model.network().warehouses());
        assertEquals(3, model.network().demand().distribution(0).mean());
        assertEquals(2, model.network().routes().cost(1, 0));
        assertTrue(
                model.historySummary()
                        .orElseThrow()
                        .startsWith("Read 28 days, from 2024-01-01 to 2024-01-28, for 2 warehouses"),
                model.historySummary()::toString);
    }

    @Test
    void fixesLeadFromABareHistoryToAModel() throws IOException {
        write("wide.csv", "A,B\n1,2\n");
        Analysis analysis = analyze("history from \"wide.csv\"");
        for (String code : List.of("no-warehouses", "missing-field")) {
            assertEquals(List.of(code), Models.codes(analysis));
            analysis = analyze(analysis.findings().get(0).fixes().get().get(0).applyTo(analysis.text()));
        }
        assertEquals(2, Models.resolved(analysis).network().size());
    }

    @Test
    void aPatternReadsEveryFileThatMatchesNowAndPlacesFaultsInTheirFile() throws IOException {
        Analyzer analyzer = new Analyzer();
        Supplier<Analysis> load = () -> analyzer.analyze(
                folder.resolve("model.inv"),
                COSTS + "warehouse A {} history from \"part-*.csv\"",
                Map.of(),
                Progress.NONE);
        assertEquals(List.of("source-path"), Models.codes(load.get()));
        write("part-1.csv", "week,A\n1,5\n");
        assertEquals(1, history(load.get()).periods().size());
        write("part-2.csv", "week,A\n2,6\n");
        assertEquals(2, history(load.get()).periods().size());
        Path broken = write("part-2.csv", "week,A\n2,six\n");
        assertEquals(broken, load.get().diagnostics().get(0).place().file());
    }

    @Test
    void optionsNameTheColumnsOfASiteList() throws IOException {
        write("sites.csv", "Shop,h,p,avg,spread\nA,2,7,100,20\n");
        Network network = Models.resolved(
                        analyze(
                                "warehouses from \"sites.csv\" (name: \"Shop\", holding: \"h\", shortage: \"p\", demand: \"avg\", sd: \"spread\")"))
                .network();
        assertEquals(List.of(Warehouse.of("A", 0, 2, 7)), network.warehouses());
        assertEquals(20, network.demand().distribution(0).standardDeviation(), 1e-3);
    }

    @Test
    void aTableOfDistancesIsPricedByTheStatement() throws IOException {
        write("km.csv", ",A,B,C,Elsewhere\nA,0,100,closed,5\nB,200,0,,5\nC,,,0,5\nElsewhere,5,5,5,0\n");
        Routes routes = Models.resolved(analyze(Models.THREE + "routes from \"km.csv\" cost 1 + distance / 100"))
                .network()
                .routes();
        assertArrayEquals(new double[] {0, 2, Routes.CLOSED}, routes.costsFrom(0));
        assertArrayEquals(new double[] {3, 0, Routes.CLOSED}, routes.costsFrom(1));
        assertEquals(
                List.of("table-unknown-warehouse", "negative-value"),
                Models.codes(analyze(Models.THREE + "routes from \"km.csv\" cost 1.5 - distance / 100")));
    }

    @Test
    void salesWhileOutOfStockAreUnknownDemand() throws IOException {
        write("stocked.csv", "date,CA 1,TX 1\n2024-01-03,yes,no\n");
        Series sales = Models.resolved(analyze(PEARS + " availability from \"stocked.csv\""))
                .sales()
                .orElseThrow();
        assertArrayEquals(new double[] {3, 3, Double.NaN, 3}, Arrays.copyOf(sales.columns()[1], 4));
        assertEquals(1, sales.columns()[0][2]);
    }

    @Test
    void whatAForecastNeedsReachesTheModelAndSurvivesXmi() throws IOException {
        write(
                "calendar.csv",
                "date,holiday\n" + days(29, day -> day + (day.getDayOfMonth() == 6 ? ",yes\n" : ",no\n")));
        write("own.csv", "date,CA 1,TX 1\n" + days(29, day -> day + ",2,4\n"));
        assertEquals(Optional.empty(), Models.resolved(analyze(PEARS)).forecast());
        assertEquals(28, forecast("forecast auto").history().periods().size());
        CalendarColumn holiday =
                forecast("forecast auto with \"calendar.csv\"").calendar().get(0);
        assertEquals("holiday", holiday.name());
        assertArrayEquals(
                new double[] {0, 1, 0}, Arrays.copyOfRange(holiday.values().columns()[1], 4, 7));
        assertEquals(
                4, forecast("forecast from \"own.csv\"").own().orElseThrow().columns()[1][28]);
    }

    private ForecastBasis forecast(String statement) throws IOException {
        Path file = write("model.inv", PEARS + "\n" + statement);
        InvNetwork network = InvResources.network(Models.resource(file));
        Resource xmi = InvResources.newResourceSet()
                .createResource(URI.createFileURI(folder.resolve("network.xmi").toString()));
        xmi.getContents().add(network);
        xmi.save(null);
        assertTrue(EcoreUtil.equals(network, InvResources.network(Models.resource(folder.resolve("network.xmi")))));
        return new ModelLoader().load(file).model().orElseThrow().forecast().orElseThrow();
    }

    @Test
    void aPatternGetsANoteWhoseFixAddsAForecast() throws IOException {
        write(
                "weeks.csv",
                "date,A\n" + days(70, day -> day + (day.getDayOfWeek().getValue() > 5 ? ",30\n" : ",10\n")));
        Analysis analysis = analyze(COSTS + "warehouse A { }\nhistory from \"weeks.csv\"\n");
        assertEquals(1, analysis.findings().size());
        assertEquals("history-pattern", analysis.diagnostics().get(0).code());
        assertEquals(Severity.INFO, analysis.diagnostics().get(0).severity());
        assertTrue(analysis.diagnostics().get(0).message().contains("a weekly pattern"));

        Analysis fixed = analyze(analysis.findings().get(0).fixes().get().get(0).applyTo(analysis.text()));
        assertEquals(List.of(), fixed.findings());
        assertTrue(Models.resolved(fixed).forecast().isPresent());
    }

    private static String days(int count, Function<LocalDate, String> rows) {
        return Stream.iterate(LocalDate.of(2024, 1, 1), day -> day.plusDays(1))
                .limit(count)
                .map(rows)
                .collect(Collectors.joining());
    }

    private static History history(Analysis analysis) {
        return Models.resolved(analysis).network().demand().history().orElseThrow();
    }

    private Analysis analyze(String text) {
        return new Analyzer().analyze(folder.resolve("model.inv"), text, Map.of(), Progress.NONE);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
