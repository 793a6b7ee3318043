package lateral.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.syntax.ModelParser;
import lateral.model.check.DistributionKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            rou¦                                           # route, routes
            route ¦                                        # Berlin, St. Pauli, Köln
            route Berlin ¦                                 # ->, <->
            route Berlin -> ¦                              # St. Pauli, Köln
            route Berlin -> ko¦                            # Köln
            route Berlin -> pau¦                           # St. Pauli
            route Berlin -> Köln ¦                         # cost, closed
            routes ¦                                       # all, within, from
            routes all cost 1 + ¦                          # fuel, distance
            routes within ¦                                # fuel
            param more = 2 * ¦                             # fuel
            warehouse X { holding 1 ¦ stock 3 at 1, 2 }    # ordering, shortage, capacity, fillrate, nextorder, setup, minimum, multiple, display, leadtime, review, demand, source, like, replaces, opens, closes
            warehouse X { demand n¦ }                      # normal, negbinomial
            warehouse X { demand normal(mean: 3, ¦) }      # sd, fuel
            warehouse X { demand discrete(¦) }             # fuel
            policy P { Berlin: 3 ¦ Köln: 4 }               # St. Pauli
            observation O { Berlin stock 1 ¦ }             # demand
            observation O { Berlin stock 1 demand ¦ }      # fuel
            correlation ¦                                  # Berlin, St. Pauli, Köln, all
            correlation Berlin, ¦                          # St. Pauli, Köln
            units ¦                                        # whole, divisible
            horizon r¦                                     # repeating
            history from "a.csv" (warehouse: "w", ¦)       # period, demand, count, summed, product, sheet, encoding, empty, dated, unknown
            history from "a.csv" per week w¦               # where, warehouse, warehouses
            history from "a.csv" per week pe¦              # ''
            history from "a.csv" per ¦                     # day, week, month
            history from "a.csv" where ¦                   # ''
            warehouses from ¦                              # history
            warehouses from "a.csv" (s¦ shortage: "p")     # stock, sd, setup, source, sheet
            routes from "a.csv" cost ¦                     # fuel, distance
            availability from "a.csv" (¦ sheet: "x")       # period, warehouse, available, product, encoding, unknown
            param forecast = 1 fore¦                       # forecast
            products from ¦                                # history
            product Bolt { ¦ }                             # fuel, like, replaces, opens, closes, source, supplier
            product Bolt {} product B¦                     # Bolt
            forecast ¦                                     # auto, from
            forecast auto wi¦                              # with
            forecast auto with "a.csv" (¦)                 # period, last, warehouse, product, sheet, encoding, unknown
            routes from "a.xlsx" (¦)                       # from, to, cost, distance, charge, limit, transit, sheet, encoding
            routes all cost 1 ch¦                          # charge
            routes all cost 1 charge 2 li¦                 # limit
            routes all cost 1 limit 2 li¦                  # ''
            routes from "a.csv" charge ¦                   # fuel, distance
            shortages ¦                                    # backordered, lost
            target ¦                                       # fillrate
            pack ¦                                         # fuel
            arrivals from "a.csv" (¦)                      # warehouse, quantity, received, due, date, unit, summed, product, sheet, encoding, unknown
            param ¦                                        # ''
            policy ¦                                       # ''
            // rou¦                                        # ''
            /* rou¦                                        # ''
            routes all cost 1¦                             # ''
            """)
    void proposesWhatFitsAtTheCaret(String statement, String labels) {
        assertEquals(labels, String.join(", ", labels(Sample.DEPOTS + statement)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            inventory from "stock.csv" (stock: ¦)                        # "Filiale" "On ""hand\""" "Status"
            inventory from "stock.csv" (warehouse: "Filiale" + "s¦")     # "Status"
            policy "P" from "sto*.csv" (name: "fi¦                       # "Filiale"
            forecast auto with "stock.csv" where ¦                       # "Filiale" "On ""hand\""" "Status"
            history from "stock.csv" where "Filiale" = "Ulm", "st¦" = "" # "Status"
            history from "stock.csv" where "status" != "¦"               # "frei" "gesperrt"
            history from "stock.csv" (dated: "¦")                        # "start" "end"
            history from "stock.csv" (sheet: "¦")                        # ''
            history from "stock.csv" since "¦"                           # ''
            history from "gone.csv" (period: "¦")                        # ''
            """)
    void columnsOfATableAreOffered(String statement, String expected) throws IOException {
        Files.writeString(
                folder.resolve("stock.csv"),
                "Stock of Monday\n\nFiliale;\"On \"\"hand\"\"\";Status\nUlm;3;frei\nUlm;1;gesperrt\nJena;2;frei\n");
        Sample sample = Sample.in(folder, statement);

        assertEquals(
                expected,
                Completion.at(sample.model(), sample.caret()).proposals().stream()
                        .map(proposal -> proposal.snippet().text())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void quotesNamesThatOnlyATableDeclares() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "name\nstock\nLe Havre\nLyon\n");
        String model = "warehouses from \"sites.csv\" warehouse Lyon {}\n";
        assertEquals(List.of("stock", "Le Havre"), labels(model + "warehouse ¦"));
        assertEquals(model + "route \"stock\"", accept(model + "route st¦"));
        assertEquals(model + "route \"Le Havre\"", accept(model + "route \"Le H¦"));
        assertEquals(model + "route \"Le Havre\" -> Lyon closed", accept(model + "route \"Le¦ Mans\" -> Lyon closed"));
    }

    @Test
    void proposesTablesNearTheModel() throws IOException {
        Files.createDirectories(folder.resolve("data/old"));
        for (String name : List.of("sites.csv", "notes.pdf", "~$sales.xlsx", "data/sales.xlsx", "data/old/2020.csv")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(List.of("sites.csv", "data/sales.xlsx"), labels("history from ¦"));
        assertEquals(List.of("data/sales.xlsx", "data/old/2020.csv"), labels("history from \"data/¦\""));
        assertEquals("history from \"data/sales.xlsx\"", accept("history from \"sal¦\""));
    }

    @ParameterizedTest
    @EnumSource(DistributionKind.class)
    void aDistributionComesWithArgumentsThatHold(DistributionKind law) {
        String model = accept("warehouse A { holding 1  shortage 9  demand " + law.keyword() + "¦ }");
        assertTrue(model.contains(law.keyword() + "("), model);
        assertEquals(List.of(), Sample.of(model).codes());
    }

    @Test
    void anotherDistributionKeepsTheArguments() {
        assertEquals("defaults { demand gamma(8, 2) }", accept("defaults { demand ga¦normal(8, 2) }"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"policy", "observation", "param", "network"})
    void aTemplateIsAWholeStatement(String keyword) {
        assertEquals(List.of(), Sample.of(accept(Sample.DEPOTS + keyword + "¦")).codes());
    }

    @Test
    void everyKeywordIsExplained() throws IOException {
        String grammar = Files.readString(
                Path.of(System.getProperty("lateral.root"), "bundles/lateral.dsl/src/lateral/dsl/xtext/Inv.xtext"));
        List<String> keywords = Pattern.compile("'([a-z]{2,})'")
                .matcher(grammar)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertTrue(keywords.containsAll(ModelParser.STATEMENT_KEYWORDS));
        assertEquals(
                List.of(),
                keywords.stream()
                        .filter(word -> Glossary.meaning(word).isEmpty())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(TableKind.class)
    void everyOptionIsExplained(TableKind table) {
        assertEquals(
                List.of(),
                table.options().stream()
                        .filter(option -> Glossary.option(option).isEmpty())
                        .toList());
    }

    private List<String> labels(String marked) {
        Sample sample = Sample.in(folder, marked);
        return Completion.at(sample.model(), sample.caret()).proposals().stream()
                .map(Proposal::label)
                .toList();
    }

    private String accept(String marked) {
        Sample sample = Sample.in(folder, marked);
        Completion.Choice choice = Completion.at(sample.model(), sample.caret());
        return Edit.apply(
                sample.model().text(),
                List.of(new Edit(
                        choice.span(), choice.proposals().get(0).snippet().text())));
    }
}
