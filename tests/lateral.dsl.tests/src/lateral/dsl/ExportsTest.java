package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.dsl.analysis.Analysis;
import lateral.model.network.InvWarehouse;
import lateral.tables.Omission;
import lateral.tables.RowAccount;
import lateral.tables.RowAccount.RowCount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest extends ExportModels {
    private static final String SITES = COSTS + "history from \"sales.csv\"\n";
    private static final String CATALOGUE = COSTS
            + "products from history\nhistory from \"sales.csv\" (period: \"date\", warehouse: \"outlet_key\", product: \"ref\", demand: \"units\")\n";

    private Analysis read(String statement, String rows, String clauses) {
        write("sales.csv", WEEKS);
        write("export.csv", rows);
        return analyze(SITES + statement + " from \"export.csv\" " + clauses);
    }

    private Analysis inCatalogue(String statement, String rows, String clauses) {
        write(
                "sales.csv",
                "date,outlet_key,ref,units"
                        + rows(
                                12,
                                week -> monday(week) + ",A,x,10|" + monday(week) + ",B,x,5|" + monday(week)
                                        + ",A,y,20"));
        write("export.csv", rows);
        return analyze(CATALOGUE + statement + " from \"export.csv\" " + clauses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        store,bin,qty|A,1,6|A,2,4|A,3,10|B,1,2 ~ A 20; B 2 ~ ''
        store,bin,qty|A,1,6|A,2,4|A,Total,10|B,1,2|B,Subtotal,2 ~ A 10; B 2 ~ ''
        store,bin,qty|A,K,6|A,L,4|A,,10|B,K,2|B,L,1|B,,3 ~ A 10; B 3 ~ ''
        store,bin,qty|A,K,6|A,L,4|A,,7|B,,2 ~ A 17; B 2 ~ ''
        date,store,on hand|2024-03-24,A,6|2024-03-17,A,9|2024-03-17,B,1|2024-03-24,B,2 ~ A 6; B 2 ~ ''
        Stichtag;Lager;Platz;Menge|17.03.2024;A;K;9|17.03.2024;A;L;9|24.03.2024;A;K;4 ~ A 4; B 0 ~ ''
        week,store,stock|2024-W11,A,9|2024-W12,A,4 ~ A 4; B 0 ~ ''
        date,store,qty|2024-03-17,A,9|2024-03-24,A,4 ~ A 4; B 0 ~ table-count-date
        date,store,lot,qty|2024-03-17,A,L1,9|2024-03-24,A,L2,4 ~ A 13; B 0 ~ ''
        last movement,store,qty|2024-03-17,A,9|2024-03-24,A,4 ~ A 13; B 0 ~ ''
        store,status,qty|A,OK,6|A,Expired,20|B,On hold,3|B,Not blocked,1 ~ A 6; B 1 ~ table-row-state
        store,state,qty|A,TX,6|B,CA,2 ~ A 6; B 2 ~ ''
            store,blocked,qty|A,no,6|A,yes,20 ~ A 6; B 0 ~ table-row-state
        store,status,qty|A,10,6|A,90,20 ~ A 26; B 0 ~ table-row-state
        store,best before,qty|A,2024-03-24,6|A,2024-03-25,20|B,,1 ~ A 20; B 1 ~ table-row-state
        store,on hand,damaged|A,6,2 ~ A 6; B 0 ~ table-other-quantity
        store,qty,UoM|A,2,Box of 12|A,3,EA|B,1,6-pack ~ A 27; B 6 ~ table-unit
        store,qty,unit|A,2,kg|B,3,kg ~ A 2; B 3 ~ ''
        store,qty|A,2|Z,3 ~ A 2; B 0 ~ table-unknown-warehouse
        store,sku,qty|A,x,2|A,y,3 ~ A 5; B 0 ~ table-extra-column
        """)
    void readsStockAndItsFixSettlesTheWarning(String rows, String stock, String warning) {
        Analysis analysis = read("inventory", rows, "");
        assertEquals(stock, stock(analysis));
        assertEquals(warning, codes(analysis));
        if (!warning.isEmpty()) {
            assertEquals("", codes(withFirstFix(analysis)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        store,quantity,open quantity,due|A,25,5,1|B,4,0, ~ A 5 in 1 ~ ''
        store,qty ordered,qty received,due|A,25,20,1|A,3,,2|B,4,5,2020-01-01 ~ A 5 in 1; A 3 in 2 ~ ''
        store,qty,remaining,open value,due|A,25,5,90,1 ~ A 5 in 1 ~ ''
        store,qty,due,status|A,5,1,Open|A,9,,Cancelled|B,4,1,Draft|B,2,1,Partially received|B,7,1,Received ~ A 5 in 1; B 2 in 1 ~ table-row-state
        store,qty,due,received on|A,5,1,|A,9,1,2024-03-20 ~ A 5 in 1 ~ table-row-state
        store,qty,received,due|A,5,0,1|A,9,1,1 ~ A 5 in 1 ~ table-row-state
            store,qty,open,due|A,5,1,1|A,9,0,1 ~ A 5 in 1 ~ table-row-state
            store,qty,cancelled qty,due|A,5,2,1 ~ A 5 in 1 ~ table-other-quantity
            store,po,qty,due|A,K1,5,1|A,K2,3,2|A,Total,8, ~ A 5 in 1; A 3 in 2 ~ ''
        store,2024-03-25,2024-04-01|A,5,|B,0,2 ~ A 5 in 1; B 2 in 2 ~ ''
        store,In Transit W+1,In Transit W+2,Total|A,5,1,6 ~ A 5 in 1; A 1 in 2 ~ ''
        store,Overdue,Week 13,Week 14|A,1,5,2 ~ A 1 in 1; A 5 in 1; A 2 in 2 ~ ''
        """)
    void readsOrdersAndTheirFixChangesNothing(String rows, String orders, String warning) {
        Analysis analysis = read("arrivals", rows, "");
        assertEquals(orders, orders(analysis));
        assertEquals(warning, codes(analysis));
        if (!warning.isEmpty()) {
            Analysis fixed = withFirstFix(analysis);
            assertEquals(orders, orders(fixed));
            assertEquals("", codes(fixed));
        }
    }

    @Test
    void optionsOverruleWhatIsLeftOut() {
        assertEquals(
                "A 26; B 0", stock(read("inventory", "store,status,qty|A,OK,6|A,Expired,20", "(summed: \"status\")")));
        assertEquals(
                "A 13; B 0",
                stock(read("inventory", "date,store,qty|2024-03-17,A,9|2024-03-24,A,4", "(summed: \"date\")")));
        assertEquals("A 27; B 0", stock(read("inventory", "store,qty,per|A,2,12|A,3,1", "(unit: \"per\")")));
        assertEquals("table-unit", codes(read("inventory", "store,qty,uom|A,2,Box|A,3,EA", "")));
        assertEquals("table-filter", codes(read("inventory", "store,qty,state|A,2,free", "where \"state\" = \"fre\"")));
        assertEquals("", orders(read("arrivals", "store,qty,due,state|A,2,1,done", "where \"state\" = \"open\"")));
    }

    @Test
    void everyRowIsAccountedFor() {
        Analysis analysis = read(
                "inventory",
                "store,bin,status,qty|A,K,OK,6|A,L,Blocked,4|A,Total,,10|B,M,OK,3|B,K,OK,1|Z,K,OK,7|Total,,,21",
                "where \"bin\" != \"M\"");
        assertEquals(new RowCount(24, 360), analysis.tables().get(0).rows().used());
        assertEquals(
                new RowAccount(
                        new RowCount(2, 7),
                        Map.of(
                                Omission.NO_DATA,
                                new RowCount(1, 21),
                                Omission.FILTERED,
                                new RowCount(1, 3),
                                Omission.SUBTOTAL,
                                new RowCount(1, 10),
                                Omission.OTHER_WAREHOUSE,
                                new RowCount(1, 7),
                                Omission.UNUSABLE,
                                new RowCount(1, 4))),
                analysis.tables().get(1).rows());
    }

    @Test
    void negativeStockWaitsOnlyUnderBackorders() {
        Analysis lost = read("inventory", "store,qty|A,-2|B,-1|B,4", "");
        assertEquals("A 0; B 3", stock(lost));
        assertEquals("negative-stock", codes(lost));
        assertEquals("A -2; B 3", stock(withFirstFix(lost)));
    }

    @Test
    void productsMatchByTheHistorysKeysAndAreAccountedFor() {
        Analysis analysis = inCatalogue(
                "inventory",
                "ref,outlet_key,qty,state|x,A,9,free|X,B,3,free|x,A,5,held|y,A,2,free|5.01E+12,A,7,free",
                "where \"state\" = \"free\"");
        assertEquals("A 9; B 3", stock(product(analysis, "x")));
        assertEquals("table-unknown-product", codes(analysis));
        assertTrue(alarms(analysis).get(0).diagnostic().message().contains("shortened a long number to '5.01E+12'"));
        assertEquals(
                new RowAccount(
                        new RowCount(3, 14),
                        Map.of(Omission.FILTERED, new RowCount(1, 5), Omission.OTHER_PRODUCT, new RowCount(1, 7))),
                analysis.catalogue().orElseThrow().tables().get(1).rows());
    }

    @Test
    void stockOfNoKnownProductIsNeverSilent() {
        Analysis otherKey = inCatalogue("inventory", "ean,store,qty|4711,A,9", "");
        assertEquals("table-unknown-product", codes(otherKey));
        assertEquals(Optional.empty(), otherKey.catalogue());
        assertEquals("shared-stock", codes(inCatalogue("inventory", "thing,store,qty|x,A,9|y,A,1", "")));
        assertEquals("", codes(withFirstFix(inCatalogue("inventory", "ref,store,qty|x,A,9|z,A,1", ""))));
    }

    @Test
    void aCountThatTheLatestSnapshotLacksIsReported() {
        Analysis analysis =
                inCatalogue("inventory", "as of,ref,store,qty|2024-03-17,x,A,9|2024-03-17,y,A,4|2024-03-24,x,A,8", "");
        assertEquals("A 4", stock(product(analysis, "y")));
        assertEquals("table-count-date", codes(analysis));
        assertEquals("A 0", stock(product(withFirstFix(analysis), "y")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "9999-12-31", "1900-01-01", "soon"})
    void aBadDueDateStopsOnlyItsProduct(String due) {
        Analysis analysis = inCatalogue("arrivals", "ref,store,due,qty|x,A,2024-04-01,9|y,A," + due + ",1", "");
        assertEquals("A 9 in 2", orders(product(analysis, "x")));
        assertEquals(Optional.empty(), product(analysis, "y").resolved());
    }

    @Test
    void aCatalogueMayHaveNothingOnOrder() {
        Analysis analysis = inCatalogue("arrivals", "ref,store,due,qty", "");
        assertEquals("", codes(analysis));
        assertEquals("", orders(product(analysis, "x")));
    }

    @Test
    void aListOfProductsIsMatchedWithTheSales() {
        Analysis both =
                inCatalogue("param price = 1  products", "ref,name,price|x,Glue,2|z,Twine,3", "(unknown: \"skip\")");
        assertEquals(List.of("x", "y"), both.catalogue().orElseThrow().products());
        assertEquals("unlisted-product", codes(both));
        assertEquals("table-unknown-product", codes(analyze(both.text().replace("products from history", ""))));
        write("sales.csv", "date,outlet_key,ref,units|2024-01-01,A,x,1|2024-01-01,A,X,1");
        assertEquals("table-similar-products", codes(analyze(CATALOGUE)));
    }

    @Test
    void otherTablesTakeFiltersToo() {
        write("sites.csv", "name,open,demand|A,yes,1|B,yes,2|C,no,3");
        write("lanes.csv", "from,to,cost,mode|A,B,2,van|A,B,7,air");
        write("levels.csv", "name,level,plan|A,1,old|B,1,old|A,4,new|B,5,new");
        Analysis analysis = analyze("""
            defaults { holding 1  shortage 9 }
            warehouses from "sites.csv" where "open" = "yes"
            routes from "lanes.csv" where "mode" = "van"
            policy P from "levels.csv" where "plan" != "old"
            """);
        assertEquals("A 0; B 0", stock(analysis));
        assertEquals(List.of(), analysis.diagnostics());
        assertEquals(
                List.of(2L, 1L, 2L),
                analysis.tables().stream()
                        .map(table -> table.rows().used().rows())
                        .toList());
        assertEquals(
                5, analysis.network().getPolicies().get(0).getEntries().get(1).getLevel());
    }

    @Test
    void leadTimesAreRoundedUpToPeriods() {
        assertEquals(
                "A 2; B 3",
                spell(
                        read("warehouses", "name,LT (days)|A,14|B,20", "(leadtime: \"LT (days)\")"),
                        InvWarehouse::getLeadTime));
        assertEquals(
                "A 2; B 3",
                spell(read("warehouses", "name,leadtime|A,10 working days|B,3", ""), InvWarehouse::getLeadTime));
        assertEquals(
                "A 58; B 2",
                spell(
                        analyze(SITES + "warehouse A { leadtime 400 days }  warehouse B { leadtime 1.5 weeks }"),
                        InvWarehouse::getLeadTime));
        assertEquals(
                "unknown-period-length",
                codes(analyze("horizon repeating  warehouse A { holding 1  shortage 9  demand 1  leadtime 3 days }")));
        Analysis list =
                inCatalogue("param lead = 0  defaults { leadtime lead }  products", "ref,Lead (days)|x,15|y,7", "");
        assertEquals("A 3; B 3", spell(product(list, "x"), InvWarehouse::getLeadTime));
    }

    @Test
    void functionsWorkInExpressions() {
        assertEquals(
                "A 12",
                stock(
                        analyze(
                                "warehouse A { holding 1  shortage 9  demand max(1, 2)  stock ceil(1.2) + floor(3.9) + min(4, 9) + max(1, 3, 2) }")));
    }
}
