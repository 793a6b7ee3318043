package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lateral.dsl.Place;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editing services on depots and suppliers. */
class SupplyEditingTest {
    private static final String MODEL = """
        horizon repeating  defaults { ordering 2  holding 1  shortage 9 }
        warehouse A { demand 5 }  suppliers from "vendors.csv"
        """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeSuppliers() throws IOException {
        Files.writeString(folder.resolve("vendors.csv"), "name,setup\nAcme,5\n");
    }

    private ModelText model(String marked) {
        return ModelText.of(folder.resolve("m.inv"), (MODEL + marked).replace("¦", ""));
    }

    private static int caret(String marked) {
        return MODEL.length() + marked.indexOf('¦');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        warehouse B { source ¦ }                    | A
        product p { source ¦ }                      | A
        route A -> A cost 1 charge 2 tr¦            | transit
        supplier Bolt {} product p { supplier ¦ }   | Acme Bolt
        supplier Bolt {} supplier ¦                 | Acme
        supplier Bolt { setup 1  ¦ }                | nextorder leadtime review minvalue
        suppliers from "a.csv" (m¦)                 | minvalue
        bud¦                                        | budget
        """)
    void completesWordsAndNames(String marked, String expected) {
        assertEquals(
                expected,
                Completion.at(model(marked), caret(marked)).proposals().stream()
                        .map(Proposal::label)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        warehouse ¦D {} defaults { source D } product D { source D } | warehouse N {} defaults { source N } product D { source N }
        supplier A {} product A { supplier ¦A }                      | supplier N {} product A { supplier N }
        """)
    void aRenameFollowsTheNames(String marked, String expected) throws Rename.Refusal {
        ModelText model = model(marked);
        assertEquals(
                MODEL + expected,
                Edit.apply(model.text(), Rename.at(model, caret(marked)).to("N")));
    }

    @Test
    void aRenameLeavesNoCellBehind() throws IOException {
        Files.writeString(folder.resolve("products.csv"), "name,supplier\np,Bolt\n");
        String marked = "products from \"products.csv\"  supplier ¦Bolt {}";
        String refusal = assertThrows(
                        Rename.Refusal.class,
                        () -> Rename.at(model(marked), caret(marked)).to("N"))
                .getMessage();
        assertTrue(refusal.contains("line 2 of products.csv"), refusal);
    }

    @Test
    void aSupplierLeadsToItsRow() {
        String marked = "product p { supplier ¦Acme }";
        Place cell = Navigation.definition(model(marked), caret(marked))
                .orElseThrow()
                .targets()
                .get(0);
        assertEquals(List.of(folder.resolve("vendors.csv"), 2), List.of(cell.file(), cell.line()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        warehouse D {} defaults { source ¦D }           | a depot needs none
        warehouse ¦B { demand 1  source A }             | source
        supplier ¦Acme { leadtime 2 * 3 }               | 2 * 3
        supplier Acme { ¦minvalue 9 }                   | worth nothing or at least
        """)
    void aHoverExplains(String marked, String part) {
        String shown = Hovers.at(model(marked), caret(marked)).toString();
        assertTrue(shown.contains(part), shown);
    }

    @Test
    void theWordsAreLaidOutAndColoured() {
        String text = "supplier S{setup 1 minvalue 2*3}budget 9 product p{supplier S source D}";
        assertEquals(
                "supplier S { setup 1  minvalue 2 * 3 }\nbudget 9\nproduct p { supplier S  source D }\n",
                Edit.apply(text, Formatter.format(ModelText.of(folder.resolve("m.inv"), text))));
        assertEquals(
                List.of("S", "p", "S", "D"),
                Highlighting.of(text).stream()
                        .filter(part -> part.style() == Highlighting.TokenStyle.NAME)
                        .map(part -> part.span().in(text))
                        .toList());
    }
}
