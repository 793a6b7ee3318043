package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lateral.dsl.analysis.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            warehouse ⟦A⟧ {}                                  | duplicate-name | already declared on line 2
            param x = 1  param ⟦x⟧ = 2                        | duplicate-name | parameter 'x'
            warehouse ⟦" "⟧ {}                                | empty-name | not empty
            warehouse D { stock 1  ⟦stock⟧ 2 }                | duplicate-field | 'stock' is already given
            defaults { ⟦holding⟧ 2 }                          | duplicate-field | line 1
            units whole  ⟦units⟧ whole                        | duplicate-statement | 'units'
            routes all cost 1  ⟦routes⟧ all cost 2            | duplicate-statement | these routes
            route A <-> B cost 1  route ⟦B <-> A⟧ closed      | duplicate-route | B → A
            route A -> ⟦A⟧ cost 1                             | same-warehouse | two different
            warehouse Berlin {}  route ⟦Berln⟧ -> A cost 1    | unknown-warehouse | Did you mean 'Berlin'?
            route ⟦a⟧ -> B cost 1                             | unknown-warehouse | Did you mean 'A'?
            param fuel = 1  routes all cost 2 * ⟦feul⟧        | unknown-parameter | Did you mean 'fuel'?
            warehouse D { demand ⟦poisson⟧ }                  | unknown-parameter | write poisson(mean)
            param a = b  param b = 1 + ⟦a⟧  routes all cost a | parameter-cycle | a → b → a
            param z = 0  routes all cost distance / ⟦(2 * z)⟧ | division-by-zero | This is 0
            param big = ⟦1e999⟧                               | out-of-range | too large
            param big = 1 + ⟦1e40 * 1e40⟧                     | out-of-range | too large
            warehouse D { at ⟦120⟧, 10 }                      | out-of-range | latitude is 120
            warehouse D { holding ⟦1 - 2 * 3⟧ }               | negative-value | holding cost is -5
            route A -> B cost ⟦-1⟧                            | negative-value | cost is -1
            warehouse D { holding 2 * ⟦distance⟧ }            | misplaced-distance | limit of a route
            routes all cost ⟦1 + distance⟧                    | missing-coordinates | A, B and C have none
            routes within ⟦50⟧ cost 1                         | missing-coordinates | 'within' needs
            warehouse D { stock ⟦5⟧  capacity 4 }             | stock-above-capacity | stock of 5 and a capacity of 4
            units whole  warehouse D { stock ⟦4.2⟧  capacity 4.8 } | no-whole-level | D has a stock of 4.2
            warehouse D { demand ⟦normel⟧(9, 1) }             | unknown-distribution | Did you mean 'normal'?
            warehouse D { demand ⟦normal(9)⟧ }                | distribution-arguments | lacks the sd
            warehouse D { demand poisson(2,⟦5⟧) }             | distribution-arguments | decimal point
            warehouse D { demand normal(9, ⟦mean: 1⟧) }       | distribution-arguments | mean is given twice
            warehouse D { demand normal(9, ⟦std⟧: 1) }        | distribution-arguments | Did you mean 'sd'?
            warehouse D { demand discrete(1: 0.5, ⟦2⟧) }      | distribution-arguments | no probability
            warehouse D { demand normal(9, ⟦-1⟧) }            | negative-value | The sd is -1
            warehouse D { demand ⟦uniform(9, 1)⟧ }            | impossible-distribution | min must not be above
            warehouse D { demand ⟦negbinomial(100, 2)⟧ }      | impossible-distribution | square root
            warehouse D { demand ⟦normal(0.5, 0.5)⟧ }         | negative-normal | 15.9% of the time
            warehouse D { demand ⟦discrete(1: 0.5, 2: 0.499951)⟧ } | probabilities-rescaled | 0.999951
            warehouse D { demand ⟦discrete(1: 0.5, 2: 0.51)⟧ } | probabilities-rescaled | 1.01
            warehouse D { demand ⟦discrete(1: 0.5, 2: 0.48)⟧ } | probabilities-rescaled | 0.98
            warehouse D { demand ⟦discrete(1: 0.5, 2: 0.53)⟧ } | probability-sum | 1.03
            correlation all = ⟦1.5⟧                           | out-of-range | between -1 and 1
            correlation all = ⟦-0.6⟧                          | impossible-correlation | A, B and C
            correlation A, B = 0.9  correlation B, C = ⟦0.9⟧  | impossible-correlation | A, B and C
            correlation A, B = 0.1  ⟦correlation⟧ B, A = 0.2  | duplicate-statement | this pair
            policy ⟦P⟧ { A: 1 }                               | missing-entry | leaves out B and C
            policy P { A: 1  B: 1  C: 1  ⟦A⟧: 2 }             | duplicate-entry | A is already listed
            policy P { A: 1  B: 1  ⟦c⟧: 1 }                   | unknown-warehouse | Did you mean 'C'?
            units whole  policy P { A: 1  ⟦B⟧: 1.5  C: 1 }    | unreachable-level | not a whole number
            defaults { stock 2 }  policy P { ⟦A⟧: 1 B: 2 C: 2 } | unreachable-level | below its starting stock
            observation ⟦O⟧ { A stock 1 demand 1 }            | missing-entry | B and C
            history from ⟦""⟧                                 | source-path | empty
            routes from "l.xlsx" (sheet: "1" + ⟦"2"⟧)         | source-option | takes one text
            history from "s.csv" (empty: ⟦"skip"⟧)            | source-option | "zero"
            ⟦warehouses⟧ from history                         | missing-history | needs a history
            ⟦availability⟧ from "a.csv"                       | missing-history | needs a history
            ⟦products⟧ from history                           | missing-history | needs a history
            param price = 1  product P { ⟦prize⟧ = 2 }        | unknown-parameter | Did you mean 'price'?
            param p = 1  product P { p = 2  ⟦p⟧ = 3 }         | duplicate-field | already given
            product P {}  product ⟦P⟧ {}                      | duplicate-name | product 'P'
            inventory from "s.csv" (⟦product⟧: "sku")         | source-option | has no products
            ⟦forecast⟧ auto                                   | missing-history | needs a history
            routes from "l.xlsx" (⟦shet⟧: "1")                | source-option | Did you mean 'sheet'?
            warehouses from ⟦"absent.csv"⟧  route X -> A cost 1 | table-file | absent.csv
            route A -> B cost ⟦9⟧                             | transshipment-efficiency | saves only 9 (holding 1 at A + shortage 8 at B)
            warehouse D { ordering 3 }  routes all cost ⟦1⟧   | ordering-independence | worst of 3 such routes
            warehouse D { shortage 12 }  route A -> D cost ⟦1⟧ | shortage-independence | leave A short
            warehouse D { holding 3 }  route D -> A cost ⟦1⟧  | holding-independence | ship leftovers away
            routes all cost 1  route A -> C cost ⟦2.5⟧        | shortest-way | through B costs only 2
            warehouse D { ordering 0  holding ⟦0⟧ }           | no-finite-optimum | demand at D has no upper limit
            horizon repeating  warehouse D { holding ⟦0⟧ }    | no-finite-optimum | No level is high enough for D
            warehouse D { leadtime ⟦2⟧ }  warehouse E { leadtime 1 } | needs-repeating | A lead time needs
            ⟦shortages backordered⟧                           | needs-repeating | Backorders need
            shortages lost  ⟦shortages⟧ lost                  | duplicate-statement | 'shortages'
            pack 1  ⟦pack⟧ 2                                  | duplicate-statement | a pack
            horizon repeating  defaults { leadtime ⟦1.5⟧ }    | not-whole | whole number of periods
            horizon repeating  defaults { leadtime ⟦400⟧ }    | out-of-range | at most 365
            defaults { leadtime ⟦-1⟧ }                        | negative-value | The lead time is -1
            target fillrate ⟦98⟧                              | out-of-range | For 98%, write 0.98
            target fillrate ⟦98%⟧                             | syntax | write 0.98
            defaults { fillrate ⟦0⟧ }                         | out-of-range | leave it out
            target fillrate ⟦1⟧                               | no-finite-optimum | fill rate of 1
            warehouse D { fillrate ⟦1⟧ }                      | no-finite-optimum | demand at D
            horizon repeating  shortages backordered  warehouse D { holding ⟦0⟧ shortage 1 } | no-finite-optimum | for D
            units whole  pack ⟦2.5⟧                           | not-whole | 'units whole'
            pack ⟦-6⟧                                         | negative-value | The pack is -6
            routes all cost 1 charge ⟦-5⟧                     | negative-value | The charge is -5
            route A -> B cost 1 limit ⟦-5⟧                    | negative-value | The limit is -5
            routes all cost 1 charge ⟦2 * distance⟧           | missing-coordinates | A, B and C
            target ⟦fill rate⟧ 0.9                            | syntax | 'fillrate' as one word
            warehouse D { ⟦pack⟧ 6 }                          | syntax | cannot stand in a block
            warehouse D { ⟦target⟧ fillrate 0.9 }             | syntax | just 'fillrate'
            warehouse D { ⟦shortages⟧ 3 }                     | syntax | Did you mean 'shortage'?
            routes all cost 1 charge 9  ⟦route⟧ A <-> B cost 2 | dropped-term | no charge
            """)
    void oneMistakeGivesOneDiagnostic(String marked, String code, String message) {
        Models.assertMarked(Models.THREE + marked, code, message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route A -> B cost 0.1  route B -> C cost 0.7  route A -> C cost 0.8",
                "routes all cost 1  route A <-> C closed",
                "warehouse D { demand discrete(1: 0.5, 2: 0.5000000000000002) }",
                "warehouse D { demand discrete(1: 1/3, 2: 1/3, 3: 1/3) }",
                "warehouse D { demand normal(0, 0) }",
                "warehouse D { demand normal(100, 42) }",
                "warehouse D { holding 0 }",
                "warehouse D { ordering 0  holding 0  demand uniform(0, 9) }",
                "warehouse D { ordering 0  holding 0  capacity 99 }",
                "warehouse D { ordering 0  holding 0  shortage 0 }",
                "correlation all = 1",
                "correlation all = -0.5"
            })
    void soundModelsAreLeftAlone(String text) {
        assertEquals(List.of(), Models.analyze(Models.THREE + text).diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "// nothing yet"})
    void anEmptyModelShowsHowToStart(String text) {
        Models.assertMarked("⟦⟧" + text, "no-warehouses", "warehouse Main {");
    }

    @Test
    void requiredFieldsAreNamedTogether() {
        Models.assertMarked("warehouse ⟦A⟧ { shortage 3 }", "missing-field", "A has no holding cost or demand.");
    }

    @Test
    void costsThatDependOnDistanceAreCheckedForEachPair() {
        String places = Models.DEFAULTS + "warehouse A { at 50, 8 } warehouse B { at 50, 8 } warehouse C { at 51, 8 } ";
        Models.assertMarked(places + "routes all cost ⟦1 / distance⟧", "division-by-zero", "A → B, at 0 km");
        Models.assertMarked(places + "routes all cost ⟦1 - distance⟧", "negative-value", "A → C");
    }

    @Test
    void onlyCostsLinearInDistanceAreTakenToBeMetric() {
        String line = Models.DEFAULTS + "warehouse A { at 50, 8 } warehouse B { at 51, 8 } warehouse C { at 52, 8 } ";
        assertEquals(
                List.of(),
                Models.analyze(line + "routes all cost distance / 100").diagnostics());
        Models.assertMarked(line + "routes all cost ⟦distance * distance / 1e4⟧", "shortest-way", "worst of 2");
        Models.assertMarked(line + "routes all cost ⟦distance / 100 - 1⟧", "shortest-way", "through B");
        Models.assertMarked(line + "routes all cost ⟦3⟧ routes within 150 cost 1", "shortest-way", "through B");
    }

    @Test
    void freeLeftoversElsewhereLeaveNoFiniteOptimum() {
        Analysis analysis = Models.analyze("""
                warehouse A { holding 1  shortage 5  demand gamma(9, 2) }
                warehouse Dump { holding 0  shortage 5  demand 0  capacity 0 }
                route A -> Dump cost 0""");
        assertTrue(analysis.diagnostics().get(0).message().contains("costs nothing if shipped to Dump"));
        assertTrue(analysis.diagnostics().stream().anyMatch(found -> found.rulesOutOptimum()));
    }

    @Test
    void aRepeatingPeriodHasAnOptimumHoweverUnevenItsPrices() {
        String text = Models.THREE + "horizon repeating  warehouse D { ordering 5 }  route A -> D cost 1";
        assertEquals(List.of("ordering-independence", "holding-independence"), Models.codes(Models.analyze(text)));
    }
}
