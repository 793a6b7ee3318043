package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
    private static final String DEFAULTS = "defaults { holding 1  shortage 9  demand 5 }\n";

    @TempDir
    Path folder;

    @Test
    void renamesEveryUseAndNothingElse() throws Exception {
        String model = DEFAULTS + """
                param A = 1 // A stays
                warehouse %1$s { stock A } warehouse B {}
                route %1$s -> B cost A  correlation B, %1$s = 0.1
                policy A { %1$s: 1  B: 1 } observation O { %1$s stock 1 demand 1  B stock 1 demand 1 }
                """;
        assertEquals(model.formatted("Ulm"), rename(model.formatted("A").replace("route A", "route ¦\"A\""), "Ulm"));
    }

    @Test
    void aParameterIsNotAnArgumentName() throws Exception {
        assertEquals(
                "param base = 5 defaults { demand normal(mean: base, sd: base / 5) }",
                rename("param me¦an = 5 defaults { demand normal(mean: mean, sd: mean / 5) }", "base"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            Bad Ems     # "Bad Ems"
            "Bad Ems"   # "Bad Ems"
            stock       # "stock"
            4711        # "4711"
            12" pipes   # "12"" pipes"
            "Köln"      # Köln
            """)
    void quotesExactlyWhenNeeded(String typed, String spelt) throws Exception {
        assertEquals("warehouse " + spelt + " {}", rename("warehouse ¦A {}", typed));
    }

    @Test
    void aNameThatLosesItsQuotesStaysApart() throws Exception {
        assertEquals("warehouse C{} route B ->C closed", rename("warehouse\"A¦\"{} route B ->\"A\"closed", "C"));
    }

    @Test
    void refusesClashesAndBrokenText() {
        assertRefused("Another warehouse is called 'B'", "warehouse ¦A {} warehouse B {}", " B ");
        assertRefused("Another parameter", "param ¦a = 1 param b = 2", "b");
        assertRefused("Another policy", "policy ¦P {} policy Q {}", "Q");
        assertRefused("needs a name", "warehouse ¦A {}", "\"\"");
        assertRefused("syntax errors", "warehouse ¦A {} route A ->", "B");
        assertRefused("Put the caret", "ware¦house A {}", "B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            warehouses from "t.csv"                                           # name;Ulm;Jena
            routes from "t.csv"                                               # from,to,cost;Ulm,Jena,1
            history from "t.csv"                                              # Ulm,Jena;1,2;3,4
            history from "t.csv" (period: "p", warehouse: "w", demand: "d")   # p,w,d;1,Ulm,2;1,Jena,3
            policy P from "t.csv"                                             # name,level;Ulm,1;Jena,1
            observation O from "t.csv"                                        # name,stock,demand;Ulm,1,1;Jena,1,1
            """)
    void neverBreaksATableThatUsesTheName(String statement, String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace(';', '\n'));
        assertRefused("of t.csv", DEFAULTS + "warehouse ¦Ulm {} warehouse Jena {}\n" + statement, "Bonn");
    }

    @Test
    void neverBreaksAParameterInATable() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "name,demand\nUlm,poisson(base)\n");
        assertRefused("line 2 of t.csv", DEFAULTS + "param ¦base = 4 warehouses from \"t.csv\"", "rate");
    }

    @Test
    void anUnreadableTableMightUseTheName() {
        assertRefused("Mend the tables first", DEFAULTS + "warehouse ¦Ulm {} routes from \"missing.csv\"", "Bonn");
    }

    @Test
    void aTableWithoutTheNameIsNoObstacle() throws Exception {
        Files.writeString(folder.resolve("t.csv"), "name\nJena\n");
        String start = DEFAULTS + "warehouses from \"t.csv\" warehouse ";
        assertEquals(start + "Bonn {}", rename(start + "¦Ulm {}", "Bonn"));
        assertRefused("Another warehouse", start + "¦Ulm {}", "Jena");
    }

    @Test
    void theModelCanFollowANameThatWasChangedInItsTables() throws Exception {
        Files.writeString(folder.resolve("t.csv"), "name\nJena\nBonn\n");
        Files.writeString(folder.resolve("r.csv"), "from,to,cost\nJena,Bonn,1\n");
        String declared = DEFAULTS + "warehouse %s {} warehouse Jena {} routes from \"r.csv\"";
        assertEquals(declared.formatted("Bonn"), rename(declared.formatted("¦Ulm"), "Bonn"));
        String used = DEFAULTS + "warehouses from \"t.csv\" route Jena -> %s closed";
        assertEquals(used.formatted("Bonn"), rename(used.formatted("¦Ulm"), "Bonn"));
    }

    private String rename(String marked, String name) throws Rename.Refusal {
        Sample sample = Sample.in(folder, marked);
        return Edit.apply(
                sample.model().text(), Rename.at(sample.model(), sample.caret()).to(name));
    }

    private void assertRefused(String reason, String marked, String name) {
        String message =
                assertThrows(Rename.Refusal.class, () -> rename(marked, name)).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
