package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
