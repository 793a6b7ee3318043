package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import lateral.report.document.Cell;
import org.junit.jupiter.api.Test;

class CellOrderTest {
    @Test
    void namesSortWithoutCaseAndByTheValueOfTheirDigits() {
        List<String> rising = List.of(
                "-x",
                "9",
                "10",
                "a",
                "A 2",
                "a 2b",
                "A 010",
                "a 11",
                "a 99999999999999999999",
                "a 100000000000000000000",
                "a1",
                "B");
        for (int one = 0; one < rising.size(); one++) {
            for (int other = 0; other < rising.size(); other++) {
                int order = new Cell.Textual(rising.get(one)).compareTo(new Cell.Textual(rising.get(other)));
                assertEquals(
                        Integer.signum(one - other),
                        Integer.signum(order),
                        rising.get(one) + " and " + rising.get(other));
            }
        }
        assertEquals(0, new Cell.Textual("SHOP 07").compareTo(new Cell.Textual("shop 7")));
    }
}
