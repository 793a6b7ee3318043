package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import lateral.core.Policy;
import lateral.dsl.analysis.Analysis;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MinMaxTest {
    private static final String RULE =
            "horizon repeating  defaults { holding 1  shortage 9 }  policy ERP from \"erp.csv\"\n";

    private SalesFolder files;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        files = new SalesFolder(folder);
    }

    private Analysis single(String table, String more) {
        return files.table("erp.csv", table).analyze(SalesFolder.SINGLE + RULE + more);
    }

    @Test
    void eachProductGetsItsRowsOfAnExport() {
        Analysis analysis = files.table("erp.csv", "Store,Product,Reorder point,Maximum / B,x,1,2 / A,x,3,4 / A,y,5,6")
                .analyze(SalesFolder.CATALOGUE + RULE);
        Policy x = SalesFolder.product(analysis, "x").policies().get(0);
        assertArrayEquals(new double[] {3, 1}, x.reorderPoints().orElseThrow());
        assertArrayEquals(new double[] {4, 2}, x.levels());
        assertArrayEquals(
                new double[] {6},
                SalesFolder.product(analysis, "y").policies().get(0).levels());
    }

    @Test
    void aLevelBeatsAMinAndAMaxBesideIt() {
        Policy policy = Models.resolved(single("name,min,max,level / A,1,2,7 / B,1,2,8", ""))
                .policies()
                .get(0);
        assertArrayEquals(new double[] {7, 8}, policy.levels());
        assertTrue(policy.reorderPoints().isEmpty());
    }

    @Test
    void mistakesAreReportedAtTheirCells() {
        assertEquals(
                3,
                SalesFolder.assertOnly(single("name,min,max / A,1,2 / B,3,2", ""), "out-of-range", "above its max of 2")
                        .place()
                        .line());
        SalesFolder.assertOnly(single("name,min / A,1 / B,3", ""), "table-header", "no column 'max'");
        SalesFolder.assertOnly(single("name,min,max / A,-1,2 / B,1,2", ""), "negative-value", "The min is -1");
        assertEquals(
                -1,
                Models.resolved(single("name,min,max / A,-1,2 / B,1,2", "shortages backordered"))
                        .policies()
                        .get(0)
                        .reorderPoints()
                        .orElseThrow()[0]);
    }

    @Test
    void overdueOrdersAreKeptApart() {
        files.table("open.csv", "warehouse,quantity,due / A,4,1 / B,5,0 / B,6,2024-03-01 / B,7,2024-03-25");
        assertEquals(
                List.of(0.0, 11.0),
                Models.resolved(single("name,level / A,1 / B,1", "arrivals from \"open.csv\""))
                        .overdue());
    }
}
