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

/** The editing services on the words that steer a forecast. */
class LineageEditingTest {

    private static final String MODEL = """
        defaults { holding 1  shortage 9 }
        products from history
        warehouses from history
        history from "sales.csv"
        forecast auto
        """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeSales() throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                "date,warehouse,product,demand\n2024-01-01,A,x,5\n2024-01-08,A,x,6\n2024-01-15,A,x,5\n");
    }

    private ModelText model(String marked) {
        return ModelText.of(folder.resolve("m.inv"), (MODEL + marked).replace("¦", ""));
    }

    private static int caret(String marked) {
        return MODEL.length() + marked.indexOf('¦');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        product p { like ¦ }                          | x
        product q { like x } product p { replaces x, ¦ } | q
        warehouse C { like ¦ }                        | A
        product p { like x  ¦ }                       | replaces opens closes source supplier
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
        product p { like x } product q { replaces ¦p }     | product N { like x } product q { replaces N }
        warehouse ¦C { like A } warehouse D { like C * 2 } | warehouse N { like A } warehouse D { like N * 2 }
        """)
    void aRenameFollowsTheNames(String marked, String expected) throws Rename.Refusal {
        ModelText model = model(marked);
        assertEquals(
                MODEL + expected,
                Edit.apply(model.text(), Rename.at(model, caret(marked)).to("N")));
    }

    @Test
    void aProductOfTheHistoryLeadsToItsCellAndKeepsItsName() {
        String marked = "product p { like ¦x }";
        Place cell = Navigation.definition(model(marked), caret(marked))
                .orElseThrow()
                .targets()
                .get(0);
        assertEquals(List.of(folder.resolve("sales.csv"), 2), List.of(cell.file(), cell.line()));
        assertThrows(Rename.Refusal.class, () -> Rename.at(model(marked), caret(marked)));
    }

    @Test
    void aHoverShowsTermsAndLineage() {
        String marked =
                "horizon repeating warehouse ¦C { like A * 0.5  opens \"2024-02-05\"  nextorder \"2024-01-29\"  leadtime discrete(1: 1/2, 3: 1/2) }";
        String shown = Hovers.at(model(marked), caret(marked)).toString();
        List.of("2024-02-05", "2024-01-29", "mean 2, sd 1", "0.5")
                .forEach(part -> assertTrue(shown.contains(part), shown));
    }

    @Test
    void theNewWordsAreLaidOut() {
        String text = "product p{like x*0.5 price=2 opens\"2024-02-05\" replaces y,z}\nassortment from\"a.csv\"\n";
        ModelText model = ModelText.of(folder.resolve("m.inv"), text);
        assertEquals(
                "product p { like x * 0.5  price = 2  opens \"2024-02-05\"  replaces y, z }\nassortment from \"a.csv\"\n",
                Edit.apply(text, Formatter.format(model)));
    }
}
