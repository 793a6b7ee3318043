package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("lateral.fuzz.rounds", 300);
    private static final List<String> PIECES = List.of(
            ("{ } ( ) , : = - -> <-> <- / /* // \" \\ . 0 -1 1e 1e49 1e-320 0.5 distance closed warehouse route defaults "
                            + "param demand normal( discrete( from whole repeating \r \0 \uD83D \uFFFF “ \u0301 \"\"")
                    .split(" "));

    static List<Path> examples() throws IOException {
        return Models.filesIn("examples", ".inv");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aMutatedModelLoadsOrGetsADiagnostic(Path example) throws IOException {
        String original = Files.readString(example);
        Random random = new Random(example.getFileName().toString().hashCode());
        Analyzer analyzer = new Analyzer();
        for (int round = 0; round < ROUNDS; round++) {
            String text = round % 3 == 0 ? mutateCharacters(original, random) : mutateTokens(original, random);
            assertDoesNotThrow(() -> check(analyzer.analyze(example, text, Map.of(), Progress.NONE)), text);
        }
    }

    private static void check(Analysis analysis) {
        assertEquals(
                analysis.resolved().isEmpty() && analysis.catalogue().isEmpty(),
                analysis.diagnostics().stream()
                        .anyMatch(found -> found.severity() == Severity.ERROR && !found.rulesOutOptimum()));
        for (Finding finding : analysis.findingsWithSample(Progress.NONE)) {
            Place anchor = finding.anchor().place();
            assertTrue(anchor.offset() >= 0
                    && anchor.offset() + anchor.length() <= analysis.text().length());
            assertFalse(
                    finding.diagnostic().message().matches("(?s).*(RULE_|EOF|NaN|null|[\r\n]).*"), finding::toString);
            finding.fixes().get().forEach(fix -> assertNotEquals(analysis.text(), fix.applyTo(analysis.text())));
        }
        analysis.references().forEach(reference -> assertTrue(reference.name().getLength() > 0));
    }

    private static String mutateCharacters(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int at = random.nextInt(text.length() + 1);
            String piece = random.nextBoolean() ? pick(PIECES, random) : Character.toString(random.nextInt(0x2100));
            text.replace(at, at + (random.nextInt(20) == 0 ? text.length() : random.nextInt(4)), piece);
        }
        return text.toString();
    }

    /** Mostly swaps like for like, so that the text gets past the parser and tries the resolver. */
    private static String mutateTokens(String original, Random random) {
        List<Token> tokens = Tokens.of(original);
        List<String> texts = new ArrayList<>(tokens.stream().map(Token::text).toList());
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int at = random.nextInt(tokens.size());
            Token.Kind kind = tokens.get(at).kind();
            String like = pick(
                            tokens.stream()
                                    .filter(token -> token.kind() == kind)
                                    .toList(),
                            random)
                    .text();
            String extreme =
                    kind == Token.Kind.NUMBER ? pick(List.of("0", "1e49", "1e-320", "-1", "1e9"), random) : like;
            texts.set(at, pick(List.of(like, like, extreme, extreme, "", pick(PIECES, random)), random));
        }
        return String.join("\n", texts);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
