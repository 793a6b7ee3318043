package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.demand.History;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.resolve.Analyzer;
import lateral.model.Statement;
import lateral.model.check.ConditionGuide;
import lateral.model.check.WarehouseFields;
import lateral.model.network.NetworkPackage.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final String SITES = Models.DEFAULTS + "warehouses from \"sites.csv\"\n";

    private final Analyzer analyzer = new Analyzer();

    @TempDir
    Path folder;

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    private Analysis analyze(String text) {
        return analyzer.analyze(folder.resolve("model.inv"), text, Map.of(), Progress.NONE);
    }

    private static List<String> places(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(found -> found.code() + " " + found.place().file().getFileName() + ":"
                        + found.place().line() + ":" + found.place().column())
                .toList();
    }

    @Test
    void aBlockBeatsARowWhichBeatsTheHistoryAndTheDefaults() throws IOException {
        write("sites.csv", "name,holding,shortage,demand\nA,1.5,7,\nB,,,\"gamma(mean: m, sd: 2)\"\nC,,,\n");
        write("data/sales.csv", "A,B\n4,5\n6,7\n");
        Analysis analysis = analyze("warehouse B { holding 3 } " + SITES
                + "warehouse A { shortage 9 } param m = 30 history from \"data\\sales.csv\"");
        Network network = Models.resolved(analysis).network();
        assertEquals(
                List.of(Warehouse.of("A", 2, 1.5, 9), Warehouse.of("B", 2, 3, 8), Warehouse.of("C", 2, 1, 8)),
                network.warehouses());
        assertArrayEquals(
                new double[] {5, 30, 20},
                IntStream.range(0, 3)
                        .mapToDouble(at -> network.demand().distribution(at).mean())
                        .toArray(),
                1e-9);
        Function<Origin, Statement> statement = origin -> origin.statement().orElseThrow();
        List<Statement> statements = analysis.model().getStatements();
        assertEquals(
                statements.subList(1, 4),
                WarehouseFields.AMOUNTS.stream()
                        .flatMap(field -> analysis.origin(analysis.warehouses().get(0), field).stream())
                        .map(statement)
                        .toList());
        assertEquals(
                List.of(statements.get(5), statements.get(2), statements.get(1)),
                analysis.warehouses().stream()
                        .flatMap(warehouse -> analysis.origin(warehouse, Literals.INV_WAREHOUSE__DEMAND).stream())
                        .map(statement)
                        .toList());
    }

    @Test
    void faultsInATableAreShownAtTheirCells() throws IOException {
        write("sites.csv", "name,holding,demand\nA,-1,5\nB,1,normal(5\nC,1,poisson(x)\n");
        Analysis analysis = analyze(SITES);
        assertEquals(
                List.of("negative-value sites.csv:2:3", "syntax sites.csv:3:5", "unknown-parameter sites.csv:4:5"),
                places(analysis));
        assertEquals(
                SITES.indexOf('"'), analysis.findings().get(0).anchor().place().offset());
    }

    @Test
    void aTableOfRoutesGetsOneWarningAtItsWorstCell() throws IOException {
        write("lanes.csv", "from,to,cost\nA,B,10\nB,A,12\nA,C,99\n");
        Analysis analysis = analyze(Models.THREE + "routes from \"lanes.csv\" route A -> C closed");
        assertEquals(List.of("transshipment-efficiency lanes.csv:3:5"), places(analysis));
        assertTrue(analysis.diagnostics().get(0).message().contains("worst of 2 such routes in this table"));
    }

    @Test
    void rowsThatLackTheSameFieldShareADiagnosticAndItsFix() throws IOException {
        write("sites.csv", "name,holding,demand\nA,1,5\nB,1,5\n");
        Analysis analysis = analyze("warehouses from \"sites.csv\"");
        assertEquals(List.of("missing-field sites.csv:2:1"), places(analysis));
        assertEquals(
                List.of(),
                places(analyze(analysis.findings().get(0).fixes().get().get(0).applyTo(analysis.text()))));
    }

    @Test
    void aBlockThatMissesItsRowByCaseIsSuspect() throws IOException {
        write("sites.csv", "name,stock\nBerlin,1\n");
        assertEquals(List.of("similar-name model.inv:3:11"), places(analyze(SITES + "warehouse berlin {}")));
    }

    @Test
    void salesPoliciesAndObservationsComeFromTables() throws IOException {
        write("sales.csv", "week,store,units\n1,A,2\n1,A,3\n1,B,1\n1,C,1\n2,A,7\n2,B,1\n2,C,1\n");
        write("today.csv", "name,stock,demand,level\nC,3,6,9\nA,1,4,7\nB,2,5,8\n");
        Analysis analysis = analyze(Models.THREE + """
                history from "sales.csv" (warehouse: "store", demand: "units", period: "week")
                policy P from "today.csv"  observation O from "today.csv"
                correlation A, B = 0.5""");
        ResolvedModel model = Models.resolved(analysis);
        assertEquals(6, model.network().demand().distribution(0).mean());
        assertArrayEquals(new double[] {7, 8, 9}, model.policies().get(0).levels());
        assertArrayEquals(new double[] {4, 5, 6}, model.observations().get(0).demand());
        assertTrue(places(analysis).contains("correlation-ignored model.inv:7:13"));
        assertTrue(model.network().demand().correlation().isEmpty());
    }

    @Test
    void aMissingHistoryIsTheOnlyFaultAndIsStillAnInput() {
        Analysis analysis = analyze("warehouse A { holding 1  shortage 2 }\nhistory from \"gone.csv\"");
        assertEquals(List.of("table-file model.inv:2:14"), places(analysis));
        assertEquals(List.of(folder.resolve("model.inv"), folder.resolve("gone.csv")), analysis.files());
    }

    @Test
    void aTableIsReadAgainOnlyWhenItHasChanged() throws IOException {
        Path sales = write("sales.csv", "A,B,C\n1,2,3\n");
        Supplier<History> load = () -> Models.resolved(analyze(Models.THREE + "history from \"sales.csv\""))
                .network()
                .demand()
                .history()
                .orElseThrow();
        assertSame(load.get(), load.get());
        FileTime later = FileTime.fromMillis(Files.getLastModifiedTime(sales).toMillis() + 5000);
        Files.setLastModifiedTime(write("sales.csv", "A,B,C\n9,2,3\n"), later);
        assertEquals(9, load.get().demand(0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void aModelMayBeSavedInAnyUsualEncoding(String encoding, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + Models.DEFAULTS + "// 5 €\rwarehouse Köln {}\r\n";
        Path file = Files.write(folder.resolve("model.inv"), text.getBytes(encoding));
        ResolvedModel model = new ModelLoader().load(file).model().orElseThrow();
        assertEquals("Köln", model.network().warehouse(0).name());
        assertEquals(3, model.declarations().get(0).line());
    }

    @Test
    void theEncodingOfATableCanBeNamed() throws IOException {
        Files.write(folder.resolve("sites.csv"), "name\nЯр\n".getBytes("KOI8-R"));
        assertEquals(
                "Яр",
                Models.resolved(analyze(SITES + "(encoding: \"koi8-r\")"))
                        .network()
                        .warehouse(0)
                        .name());
    }

    @Test
    void loadingStopsAtWhicheverPollIsCancelled() throws IOException, UnknownParameterException {
        write("sites.csv", "name\nA\nB\n");
        Path model = write("model.inv", SITES + "routes all cost 1");
        AtomicInteger polls = new AtomicInteger();
        assertTrue(new ModelLoader()
                .load(model, Map.of(), () -> polls.incrementAndGet() < 0)
                .model()
                .isPresent());
        assertTrue(polls.get() > 3 + ConditionGuide.ALL.size(), "each statement, the routes and each condition");
        for (int allowed = 0; allowed < polls.get(); allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            assertThrows(
                    CancellationException.class,
                    () -> new ModelLoader().load(model, Map.of(), () -> left.decrementAndGet() < 0));
        }
    }

    @Test
    void aModelThatCannotBeReadSaysWhy() {
        assertEquals(
                List.of("model-file gone.inv:1:1"),
                places(analyzer.analyze(folder.resolve("gone.inv"), Map.of(), Progress.NONE)));
        assertTrue(new ModelLoader().load(folder).diagnostics().get(0).message().contains("folder"));
    }

    @Test
    void theSheetOfAWorkbookCanBeChosen() throws IOException {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String sheet = "<worksheet><sheetData><row r='1'><c r='A1' t='str'><v>name</v></c></row>"
                + "<row r='2'><c r='A2' t='str'><v>NAME</v></c></row></sheetData></worksheet>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office + "'><sheets><sheet name='2024' sheetId='1' r:id='a'/>"
                        + "<sheet name='2025' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
                "xl/a.xml",
                sheet.replace("NAME", "Old"),
                "xl/b.xml",
                sheet.replace("NAME", "New"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("sites.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Analysis analysis = analyze(Models.DEFAULTS + "warehouses from \"sites.xlsx\" (sheet: \"2025\")");
        assertEquals("New", Models.resolved(analysis).network().warehouse(0).name());
    }
}
