package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametrisationTest {
    private static final String EVERY_KIND = """
        param fuel = 0.25 * 2
        horizon repeating
        defaults { holding 1 shortage 9 demand 10 leadtime 2 review 2 multiple 6 }
        supplier Acme { setup 120 minvalue 500 }
        warehouse Berlin { at 52.5, -13.4 demand normal(mean: 100, sd: max(20, 3)) fillrate.9stock 4 }
        warehouse "4711 St. Pauli" { at 53.55, 9.96 demand discrete(40: 1/4, 60: 0.75) } routes all cost 1 + 0.001 * distance
        route Berlin -> "4711 St. Pauli" cost 2charge 3 limit 50
        correlation all = 0.1 /* mild */ pack 6
        policy Usual { Berlin: 300 "4711 St. Pauli": 200 }
        """;

    @Test
    void everyNumberCanBecomeAParameterWithItsValue() {
        ModelText model = Sample.of(EVERY_KIND).model();
        List<Token> numbers = Tokens.of(EVERY_KIND).stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER)
                .toList();
        assertTrue(model.isWellFormed() && numbers.size() > 30);
        for (Token number : numbers) {
            Parametrisation change = Parametrisation.at(model, number.offset()).orElseThrow();
            Sample after = Sample.of(Edit.apply(EVERY_KIND, change.edits()));
            String text = after.model().text();
            assertEquals(Sample.of(EVERY_KIND).codes(), after.codes(), text);
            assertEquals(
                    Double.valueOf(number.text()),
                    after.model().analysis().parameters().get(change.name()),
                    text);
            for (Span name : change.names()) {
                assertEquals(change.name(), name.in(text));
                assertEquals(Optional.of(change.name()), Parametrisation.existing(after.model(), name.offset()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "warehouse Köln { demand gamma(80, ¦25) } | köln_demand_sd",
                "warehouse \"St. Pauli\" { holding 1¦ } | st_pauli_holding",
                "defaults { shortage 2 * ¦9 } | defaults_shortage",
                "routes all cost distance * ¦0.1 | routes_cost",
                "route A -> B cost 1 limit ¦5 | a_b_limit",
                "pack ¦6 | pack_value",
                "param pack_value = 1 pack ¦6 | pack_value_2"
            })
    void theNameSaysWhoseNumberItIs(String text, String name) {
        Sample sample = Sample.of(text);
        assertEquals(
                name,
                Parametrisation.at(sample.model(), sample.caret()).orElseThrow().name());
    }

    @Test
    void theDeclarationLeavesAStatementItsCommentsAndLineEnds() {
        Sample sample = Sample.of("// title\r\n\r\nunits whole // own\r\n// one\r\n// two\r\npack ¦6");
        assertEquals(
                "// title\r\n\r\nunits whole // own\r\nparam pack_value = 6\r\n// one\r\n// two\r\npack pack_value",
                Edit.apply(
                        sample.model().text(),
                        Parametrisation.at(sample.model(), sample.caret())
                                .orElseThrow()
                                .edits()));
    }

    @Test
    void theValueOfAParameterIsOneAlready() {
        Sample sample = Sample.of("param fuel = ¦3");
        assertEquals(Optional.empty(), Parametrisation.at(sample.model(), sample.caret()));
        assertEquals(Optional.of("fuel"), Parametrisation.existing(sample.model(), sample.caret()));
    }
}
