package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.StarterModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitTest {
    @TempDir
    Path folder;

    /** Each file says that Nord sold 10 and Süd 20 in each of three periods. A slash stands for a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a row per period    | week,Nord,Süd/1,10,20/2,10,20/3,10,20
            a row per warehouse | Store;2024-01;2024-02;2024-03/Nord;10;10;10/Süd;20;20;20
            a row per sale      | Date,Store,"Qty ""net"" sold",Price/2024-01-01,Nord,10,1.5/2024-01-01,Süd,20,1.5/2024-01-02,Nord,10,1.5/2024-01-02,Süd,20,1.5/2024-01-03,Nord,10,1.5/2024-01-03,Süd,20,1.5
            added up per day    | Date,Store,Qty/2024-01-01 09:00,Nord,4/2024-01-01 17:00,Nord,6/2024-01-01 10:00,Süd,20/2024-01-02 09:00,Nord,10/2024-01-02 09:30,Süd,20/2024-01-03 11:00,Nord,10/2024-01-03 12:00,Süd,20
            """)
    void theModelSolvesAsItStands(String guess, String table) throws IOException {
        Path sales = Files.writeString(folder.resolve("sales 24.csv"), table.replace('/', '\n'));
        Path model = Files.createDirectory(folder.resolve("models")).resolve("m.inv");

        String said = Invocation.of("init", sales, "-o", model).expect(0).out();

        assertTrue(said.contains(guess) && said.contains("Read 3 ") && said.contains("placeholders"), said);
        String text = Files.readString(model);
        assertTrue(text.contains("\"../sales 24.csv\"") && text.contains("PLACEHOLDER") && text.contains(guess), text);
        Invocation.of("check", "--strict", model).expect(0);
        assertEquals(
                List.of("Nord,10", "Süd,20"),
                Invocation.of("optimize", model, "-f", "csv")
                        .expect(0)
                        .out()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceFirst("(,[^,]*),.*", "$1"))
                        .toList());
    }

    @Test
    void aFileOfSeveralProductsGivesACatalogue() throws IOException {
        Path sales = Files.writeString(
                folder.resolve("s.csv"), "Store,SKU,2024-01,2024-02\nA,Nut,4,4\nA,Bolt,7,7\nB,Nut,2,2\n");
        Path model = folder.resolve("s.inv");

        Invocation.of("init", sales, "-o", model).expect(0);

        String plan = Invocation.of("optimize", model, "-f", "csv").expect(0).out();
        assertTrue(plan.contains("Nut,A,4") && plan.contains("Bolt,A,7") && plan.contains("Nut,B,2"), plan);
    }

    @Test
    void everyReportStartsWithWhatWasRead() throws IOException {
        Path sales = Files.writeString(folder.resolve("s.csv"), "date,A,B\n2024-03-04,1,2\n2024-03-05,3,4\n");
        Path model = folder.resolve("s.inv");
        Path stored = folder.resolve("s.invresult");
        Invocation.of("init", sales, "-o", model).expect(0);
        Invocation.of("optimize", model, "-o", stored).expect(0);

        String line = "Read 2 days, from 2024-03-04 to 2024-03-05, for 2 warehouses; left out nothing.";
        assertEquals(line, Invocation.of("show", stored).out().lines().toList().get(1));
        assertEquals(
                line,
                Invocation.of("show", stored, "-f", "json")
                        .json()
                        .get("historySummary")
                        .getAsString());
        String html = Invocation.of("show", stored, "-f", "html").out();
        assertTrue(html.substring(0, html.indexOf("</header>")).contains(line));
    }

    @Test
    void aRunOnPlaceholdersSaysSoUntilTheyAreReplaced() throws IOException {
        Path model = folder.resolve("s.inv");
        Invocation.of("init", weeklySales(), "-o", model).expect(0);
        String text = Files.readString(model);
        assertFalse(text.contains("\nroutes"), text);

        String report = Invocation.of("optimize", model).expect(0).out();
        assertTrue(
                report.lines().limit(5).anyMatch(line -> line.contains("placeholders: holding 1, shortage 9")), report);
        assertTrue(report.contains("On placeholder costs, so not a plan to act on. The plan"), report);

        Files.writeString(model, text.replace("holding 1 ", "holding 2 "));
        assertTrue(Invocation.of("optimize", model, "-f", "html").out().contains("placeholders: shortage 9."));

        Files.writeString(model, text.replace("holding 1 ", "holding 2 ").replace("PLACEHOLDER: losing", "Losing"));
        assertFalse(Invocation.of("optimize", model, "-f", "json").out().contains("placeholder"));
    }

    @Test
    void eachRowIsAUnitWhereNoColumnHasUnits() throws IOException {
        Path sales = table(
                "s.csv",
                "order,item,placed/R1,Jug,2025-01-01 10:00/R2,Mug,2025-01-01 10:01/R3,Mug,2025-01-01 11:00"
                        + "/R4,Mug,2025-01-02 09:00/R5,Jug,2025-01-02 09:30/R6,Mug,2025-01-02 12:00");
        Path model = folder.resolve("s.inv");
        Invocation.of("init", sales, "-o", model).expect(0);

        assertEquals(List.of("Jug,1", "Mug,2"), plan(model, "product,level"));
    }

    /** Two weeks are to be covered: the one until the order arrives, and the next. */
    @Test
    void ordersComeOnTopOfTheStockAndTheOpenOrders() throws IOException {
        Path stock = table(
                "stock.csv", "Code,Plant,Status,Value,On hand/Nut,A,OK,99,12/Nut,A,Expired,99,50/Bolt,A,OK,99,21");
        Path orders = table(
                "po.csv",
                "PO,Item,Site,Due,Status,Ordered,Received/1,Bolt,A,2024-01-30,Open,9,4/2,Nut,A,2024-01-30,Cancelled,7,0");
        Path products = table("items.csv", "Item,Price,Lead time (days)/Nut,2,7/Bolt,30,7/Never sold,1,7");
        Path model = folder.resolve("s.inv");

        Invocation.of("init", weeklySales(), "--stock", stock, "--orders", orders, "--products", products, "-o", model)
                .expect(0);

        Invocation.of("check", "--strict", model).expect(0);
        assertEquals(List.of("Nut,8", "Bolt,14"), plan(model, "product,order"));
    }

    @Test
    void writesNothingIfTheStockIsOfOtherProducts() throws IOException {
        Path stock = table("stock.csv", "EAN,Store,On hand/5001,A,3/5002,A,4");

        Invocation.of("init", weeklySales(), "--stock", stock, "-o", folder.resolve("s.inv"))
                .expect(1);

        assertFalse(Files.exists(folder.resolve("s.inv")));
    }

    /** Each week 10 nuts and 20 bolts. */
    private Path weeklySales() throws IOException {
        return table(
                "sales.csv",
                Stream.of("01", "08", "15", "22")
                        .map(day -> "/2024-01-" + day + ",A,Nut,10/2024-01-" + day + ",A,Bolt,20")
                        .collect(Collectors.joining("", "date,store,sku,units", "")));
    }

    private Path table(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace('/', '\n'));
    }

    private static List<String> plan(Path model, String columns) {
        return Invocation.of("optimize", model, "-f", "csv", "--columns", columns)
                .expect(0)
                .out()
                .lines()
                .skip(1)
                .toList();
    }

    @Test
    void neverOverwrites() throws IOException {
        Path sales = Files.writeString(folder.resolve("s.csv"), "A,B\n1,2\n");
        Path model = Files.writeString(folder.resolve("s.inv"), "mine");

        assertTrue(Invocation.of("init", sales, "-o", model).expect(2).err().contains("exists already"));
        assertThrows(IOException.class, StarterModel.of(sales, model, Progress.NONE)::save);
        assertEquals("mine", Files.readString(model));
    }

    @Test
    void writesNothingForAFileThatHoldsNoSales() throws IOException {
        Path sales = Files.writeString(folder.resolve("s.csv"), "A,B\n1,2\n3,many\n");

        String said = Invocation.of("init", sales, "-o", folder.resolve("s.inv"))
                .expect(1)
                .err();

        assertTrue(said.contains("s.csv:3:") && said.contains("No model was written"), said);
        assertFalse(Files.exists(folder.resolve("s.inv")));
    }

    @ParameterizedTest
    @CsvSource({"sales.csv, sales.inv", "sales.csv.gz, sales.inv", "v1.2.xlsx, v1.2.inv", "export, export.inv"})
    void theModelIsNamedAfterTheSalesFile(String sales, String model) {
        assertEquals(model, StarterModel.nameFor(Path.of("data", sales)));
    }
}
