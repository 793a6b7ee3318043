package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.emf.InvResources;
import lateral.dsl.syntax.Spelling;
import lateral.model.Model;
import lateral.model.ProductBlock;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released model may use any word as a name that was no keyword then. */
class KeywordsTest {
    /** The keywords of the first release. This list never grows. */
    private static final Set<String> RESERVED = Set.of("""
            all at capacity closed correlation cost defaults demand distance divisible from history holding horizon network
            observation ordering param policy repeating route routes shortage single stock units warehouse warehouses whole
            within""".split("\\s+"));

    @TempDir
    Path folder;

    static List<String> newWords() throws IOException {
        String grammar = Files.readString(Models.ROOT.resolve("bundles/lateral.dsl/src/lateral/dsl/xtext/Inv.xtext"));
        return Pattern.compile("'([a-z]{2,})'")
                .matcher(grammar)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .filter(word -> !RESERVED.contains(word))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("newWords")
    void aNewWordServesAsANameEverywhere(String word) throws IOException {
        Files.writeString(
                folder.resolve("levels.csv"), "name,level,stock,demand\nX,1,1,1\nauto_,1,1,1\n".replace("X", word));
        String text = """
                param X = 1 param y = X warehouse X { at X, X  holding X  shortage 9 * X  demand poisson(mean: X) }
                warehouse auto_ { at 1, 1  holding 1  shortage 9  demand X }
                routes within X cost X route X -> auto_ cost -X + 2 charge X limit X route auto_ -> X cost X limit X charge X
                horizon repeating defaults { leadtime X fillrate X / 2 } pack X target fillrate X / 2 shortages lost
                correlation X, auto_ = X correlation all = X
                policy X from "levels.csv"  observation X from "levels.csv"
                policy P { auto_: X X: X }  observation O { auto_ stock X demand X X stock X demand X }
                """.replace("X", word);
        Path file = Files.writeString(folder.resolve("model.inv"), text);
        Loading loading = new ModelLoader().load(file);
        assertEquals(List.of(), loading.diagnostics());
        assertEquals(word, loading.model().orElseThrow().network().warehouse(0).name());
        assertEquals(word, Spelling.name(word));

        Resource resource = Models.resource(file);
        assertEquals(word, InvResources.network(resource).getPolicies().get(0).getName());
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        resource.save(saved, null);
        assertEquals(text, saved.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("newWords")
    void aNewWordServesAsAProductAndItsParameter(String word) {
        Analysis analysis =
                Models.analyze(Models.THREE + "param X = 1 param y = X product X { y = X X = 2 }".replace("X", word));
        assertEquals(
                2,
                analysis.catalogue()
                        .orElseThrow()
                        .load(word, Progress.NONE)
                        .model()
                        .orElseThrow()
                        .parameters()
                        .get("y"));
    }

    @Test
    void aNewStatementMayFollowANameThatLooksLikeItsStart() {
        Analysis analysis = Models.analyze("""
                param forecast = 1 param a = forecast forecast auto policy P { A: forecast auto: 2 }
                warehouses from history history from "h.csv" availability from "a.csv" (warehouse: "w")""");
        assertEquals(
                "Parameter Parameter AutoForecast PolicyDeclaration WarehousesFromHistory HistoryImport AvailabilityImport",
                analysis.model().getStatements().stream()
                        .map(statement -> statement.eClass().getName())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aProductsWordsAndSettingsKeepTheirOrderWhenSaved() throws IOException {
        String text =
                "product p { like = 1  like like * like  opens = 2  opens \"2024-01-01\"  replaces closes, opens  closes = 3 }\n";
        Resource resource = Models.resource(Files.writeString(folder.resolve("model.inv"), text));
        ProductBlock block = (ProductBlock)
                ((Model) resource.getContents().get(0)).getStatements().get(0);
        assertEquals(
                List.of(3, 3),
                List.of(block.getSettings().size(), block.getFields().size()));
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        resource.save(saved, null);
        assertEquals(text, saved.toString(StandardCharsets.UTF_8));
    }
}
