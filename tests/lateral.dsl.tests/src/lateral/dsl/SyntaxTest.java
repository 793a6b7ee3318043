package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import lateral.core.Network;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ⟦warehose⟧ D { holding 1 }                | Did you mean 'warehouse'?
            ⟦foo⟧ bar                                 | Expected a new statement
            ⟦Warehouse⟧ D {}                          | Did you mean 'warehouse'?
            warehouse D { ⟦holdng⟧ 1 }                | Did you mean 'holding'?
            warehouse D { holding ⟦}⟧                 | Expected a number, but found '}'.
            warehouse D { holding ⟦shortage⟧ 9 }      | Expected a number, but found 'shortage'.
            warehouse D { demand ⟦}⟧                  | a number or a distribution
            warehouse D { holding ⟦1⟧                 | The block is not closed
            warehouse D { holding⟦:⟧ 1 }              | follows its keyword directly
            warehouse D { holding 1⟦,⟧ shortage 2 }   | need no commas
            warehouse D { holding ⟦1,5⟧ }             | write 1.5.
            warehouse D { stock ⟦1,500⟧ }             | write 1.500 or 1500.
            warehouse D { stock ⟦1.500,25⟧ }          | write 1500.25.
            warehouse D { at ⟦52,52⟧, 13,40 }         | write 52.52.
            warehouse D { stock 1 ⟦500⟧ }             | without spaces
            warehouse D { stock ⟦5.⟧ }                | is not a number
            warehouse D { holding 2⟦€⟧ }              | plain numbers
            warehouse D { demand normal(1, 2 ⟦}⟧      | Expected ':', ',' or ')'
            warehouse ⟦stock⟧ {}                      | put it in double quotes: "stock"
            warehouse ⟦route⟧ { holding 1 }           | 'route' is a keyword
            warehouse ⟦defaults⟧ { holding 1 }        | 'defaults' is a keyword
            param ⟦correlation⟧ = 0.5                 | 'correlation' is a keyword
            route ⟦history⟧ -> A cost 1               | 'history' is a keyword
            warehouse ⟦4711⟧ {}                       | is a number
            warehouse New ⟦York⟧ {}                   | needs double quotes
            warehouse Baden⟦-⟧Baden {}                | needs double quotes
            warehouse St⟦.⟧ Pauli {}                  | double quotes
            warehouse ⟦“⟧St. Pauli” {}                | straight double quotes
            warehouse ⟦"St. Pauli {}⟧                 | no closing quote
            route A ⟦-⟧ > B cost 1                    | An arrow has no spaces
            route A ⟦→⟧ B cost 1                      | Write -> instead
            route A -> ⟦B⟧                            | Expected 'cost' or 'closed' after 'B'.
            route A -> B cost 1 ⟦+⟧                   | Expected a number after '+'.
            route A -> B cost 1⟦;⟧                    | no separator
            routes ⟦between⟧ cost 1                   | Expected 'all', 'within' or 'from'
            history from ⟦sales⟧.csv                  | a text in double quotes
            history from "s" per ⟦year⟧               | Expected 'day', 'week' or 'month'
            history from "s" ⟦wher⟧ "a" = "b"         | Did you mean 'where'?
            history from "s" where ⟦sku⟧ = "b"        | a text in double quotes
            history from "s" ⟦weekly⟧                 | 'until' or a new statement
            history from "s" (⟦"period"⟧: "a")        | an option such as 'sheet', but
            ⟦forecast⟧                                | Expected 'auto' or 'from'
            ⟦forcast⟧ auto                            | Did you mean 'forecast'?
            ⟦#⟧ a remark                              | Write // instead
            ⟦/*⟧ a remark                             | never closed
            units ⟦hole⟧                              | Did you mean 'whole'?
            """)
    void oneMistakeGivesOnePlainMessage(String marked, String message) {
        Models.assertMarked(Models.THREE + marked + "\nroute A -> C cost 1\n", "syntax", message);
    }

    @Test
    void mistakesInDifferentStatementsAreAllFound() {
        Analysis analysis = Models.analyze("warehouse A { holding }\rwarehouse B {}\r\nroute A -> cost 1\nparam = 2");
        assertEquals(
                List.of("1:23", "3:12", "4:7"),
                analysis.diagnostics().stream()
                        .map(found -> found.place().line() + ":" + found.place().column())
                        .toList());
    }

    @Test
    void aBrokenStatementStillDeclaresItsName() {
        Analysis analysis = Models.analyze("param p = \nwarehouse A { holding }\nwarehouse B { holding 3 }");
        assertEquals(Set.of("p"), analysis.parameters().keySet());
        assertEquals(
                List.of("A", "B"),
                analysis.warehouses().stream().map(ResolvedWarehouse::name).toList());
    }

    @Test
    void theGrammarTellsWhatMayComeNext() {
        assertEquals(
                List.of("cost", "closed"),
                ModelParser.expectedAfter("param x = 1 route A -> B ").literals());
        assertTrue(ModelParser.expectedAfter("route A -> ").allows(Token.Kind.WORD));
        assertFalse(ModelParser.expectedAfter("route A -> ").isComplete());
        assertTrue(ModelParser.expectedAfter("units whole").isComplete());
    }

    @Test
    void layoutMeansNothing() {
        Network network = Models.resolve(
                        "\uFEFFroute\u00A0A->B cost 3-1// note\r" + Models.THREE + "route B<->C cost/**/.5")
                .network();
        assertEquals(2, network.routes().cost(0, 1));
        assertEquals(0.5, network.routes().cost(2, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Köln", "東京", "Łódź_2", "stock", "4711", "a/b. c", "12\" pipes", "C:\\new", "=1+1", "mean"})
    void anyNameCanBeSpelt(String name) {
        String text = Models.DEFAULTS + "warehouse " + Spelling.name(name) + " {}";
        assertEquals(name, Models.resolve(text).network().warehouse(0).name());
    }

    @Test
    void composedAndDecomposedAccentsAreTheSameName() {
        String text = Models.THREE + "warehouse Ko\u0308ln {} route K\u00F6ln -> A cost 1";
        assertEquals(1, Models.resolve(text).network().routes().cost(3, 0));
    }
}
