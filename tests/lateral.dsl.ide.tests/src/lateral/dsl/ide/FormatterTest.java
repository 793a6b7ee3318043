package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import org.junit.jupiter.api.Test;

class FormatterTest {
    @Test
    void laysOutEveryKindOfStatement() {
        String untidy = """


                   network   "N" param a=-( 1+2 )*-3


                warehouse A{holding 1 demand normal ( mean :5,sd:1 )}
                warehouse B
                {

                at 1,-2 stock 3    // aligned
                        // about demand
                demand discrete(
                1:1/2,
                      2:1 /2
                )
                }
                route A<->B cost 1 history from"h.xlsx"(sheet:"S",period:"y"+"w")
                where"a"!="b"   per week forecast auto units  whole horizon repeating
                correlation A,B=0.5 policy P{A:1 B:2}
                observation O {A stock 1 demand 2
                B stock 3 demand 4/* end */}""";
        assertEquals("""
                network "N"
                param a = -(1 + 2) * -3

                warehouse A { holding 1  demand normal(mean: 5, sd: 1) }
                warehouse B {
                  at 1, -2
                  stock 3    // aligned
                  // about demand
                  demand discrete(
                    1: 1/2,
                    2: 1 / 2
                  )
                }
                route A <-> B cost 1
                history from "h.xlsx" (sheet: "S", period: "y" + "w")
                  where "a" != "b" per week
                forecast auto
                units whole
                horizon repeating
                correlation A, B = 0.5
                policy P { A: 1  B: 2 }
                observation O {
                  A stock 1 demand 2
                  B stock 3 demand 4 /* end */
                }
                """, format(untidy));
    }

    @Test
    void keepsTheLineEnds() {
        assertEquals(
                "units whole\r\nhorizon single\r\nparam a = 1\r\n", format("units whole\r\nhorizon single param a=1"));
    }

    @Test
    void leavesBrokenTextAlone() {
        String broken = "units   whole\nwarehouse   A { holding }";
        assertEquals(broken, format(broken));
    }

    @Test
    void keepsEveryTokenAndIsIdempotentWhateverTheLayout() throws IOException {
        Random random = new Random(11);
        List<String> gaps =
                List.of(" ", " ", " ", " ", "\t ", "\n", "\n\n\n ", " /* a */ ", " // b\n", "\n/* c\n d */");
        for (Path example : Sample.examples()) {
            for (int round = 0; round < 15; round++) {
                String scrambled = Tokens.of(Files.readString(example)).stream()
                        .map(token -> token.text()
                                + (token.text().startsWith("//") ? "\n" : gaps.get(random.nextInt(gaps.size()))))
                        .collect(Collectors.joining());
                String formatted = format(scrambled);
                assertNotEquals(scrambled, formatted);
                assertEquals(words(scrambled), words(formatted));
                assertEquals(formatted, format(formatted));
            }
        }
    }

    @Test
    void togglingACommentTwiceChangesNothing() {
        String text = "  holding 1\r\n\r\n    // why\r\n  stock 2";
        String commented = toggle(text);
        assertEquals("  // holding 1\r\n\r\n  //   // why\r\n  // stock 2", commented);
        assertEquals(text, toggle(commented));
    }

    private static String toggle(String text) {
        return Edit.apply(text, Comments.toggle(text, new Span(0, text.length())));
    }

    private static String format(String text) {
        return Edit.apply(text, Formatter.format(Sample.of(text).model()));
    }

    private static List<String> words(String text) {
        return Tokens.of(text).stream().map(Token::text).toList();
    }
}
