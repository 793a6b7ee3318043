package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;

class RoutesTest extends TableFixture {
    private Reading<String> read(String... lines) {
        return TableSample.ROUTE_LIST.read(file(lines));
    }

    @Test
    void aMatrixIsMatchedByNameNotByPlace() {
        assertMeans("0>2 1.0; 2>0 2.0", read(",Berlin,Köln", "Köln,1,x", "Berlin,-,2"));
    }

    @Test
    void theCornerMayTurnTheMatrix() {
        assertMeans("0>2 2.0; 2>0 1.0", read("to \\ from,Berlin,Köln", "Köln,1,", "Berlin,,2"));
    }

    @Test
    void labelsOfTheAxesMakeNoList() {
        assertMeans("0>2 1.0; 2>0 2.0", read("From,To,", ",Berlin,Köln", "Köln,1,", "Berlin,,2"));
    }

    @Test
    void totalsAroundAMatrixAreNoRoutes() {
        Reading<String> reading = read(",Berlin,Köln,Total", "Köln,1,,1", "Berlin,,2,2", "Total,1,2,3");
        assertMeans("0>2 1.0; 2>0 2.0", reading);
        assertOnlyNotes(reading);
    }

    @Test
    void halfAMatrixIsPointedOut() {
        Reading<String> reading = read(",Köln,St. Pauli,Berlin", "Köln,,1,2", "St. Pauli,,,3", "Berlin,,,");
        assertMeans("0>1 1.0; 0>2 2.0; 1>2 3.0", reading);
        assertProblem(reading, Severity.WARNING, "table-route", "one way");
    }

    @Test
    void aListSaysWhatItLeavesOut() {
        Reading<String> reading = read("from,to,cost", "Köln,Köln,0", "Köln,Berlin,", "Berlin,Köln,1e12");
        assertMeans("2>0 1.0E12", reading);
        assertProblem(reading, Severity.INFO, "table-route", "to itself");
        assertProblem(reading, Severity.WARNING, "table-missing-value", "line 3");
    }

    @Test
    void aNegativeCostIsAnError() {
        assertError(read("from,to,cost", "Köln,Berlin,-1"), "table-route", "'-1' in line 2", "'closed'");
    }

    @Test
    void aMisspeltHeaderIsNamed() {
        assertError(read("from,to,cots", "Köln,Berlin,1"), "table-header", "If 'cots' is meant, call it 'cost'");
    }

    @Test
    void aLargeMatrixKeepsEveryCostAndPosition() {
        int size = 300;
        List<String> names =
                IntStream.range(0, size).mapToObj(index -> "W" + index).toList();
        List<String> lines = new ArrayList<>(List.of("," + String.join(",", names)));
        for (int from = 0; from < size; from++) {
            lines.add(names.get(from)
                    + IntStream.range(from * size, (from + 1) * size)
                            .mapToObj(cost -> "," + cost)
                            .collect(Collectors.joining()));
        }
        RouteTable routes = TableReader.routes(
                        file(lines.toArray(String[]::new)), new Names(names), Set.of(), Progress.NONE)
                .value()
                .orElseThrow();
        assertEquals(size * (size - 1), routes.size());
        for (int route = 0; route < routes.size(); route++) {
            int cost = routes.from(route) * size + routes.to(route);
            CellPosition position = routes.position(route);
            assertEquals(cost, routes.cost(route));
            assertTrue(lines.get(position.line() - 1).startsWith("," + cost, position.column() - 2));
        }
    }

    private Reading<String> distances(String... lines) {
        return TableSample.spell(
                TableReader.distances(file(lines), new Names(List.of("A", "B")), Set.of(), Progress.NONE),
                TableSample::routes);
    }

    @Test
    void distancesPassOverOtherSitesAndHoldBothWays() {
        Reading<String> matrix = distances("km,C,A,B", "C,0,9 km,9 km", "A,,0,250 km", "B,,,0");
        assertMeans("0>1 250.0; 1>0 250.0", matrix);
        assertOnlyNotes(matrix);
        assertMeans("0>1 5.0", distances("from,to,Distance (km)", "A,B,5", "A,C,6"));
        assertProblem(
                distances(",A,Bb", "A,0,1", "Bb,1,0"),
                Severity.WARNING,
                "table-unknown-warehouse",
                "'Bb'",
                "lacks 'B'");
        assertError(read("from,to,km", "Köln,Berlin,570"), "table-header", "* distance");
    }

    @Test
    void aMatrixOfCostsMayHaveMoreSitesIfItLacksNone() {
        Reading<String> reading =
                read(",Köln,St. Pauli,Berlin,Bonn", "Köln,,1,,7", "St. Pauli,2,,,7", "Berlin,,,,7", "Bonn,7,7,7,");
        assertMeans("0>1 1.0; 1>0 2.0", reading);
        assertProblem(reading, Severity.INFO, "table-unknown-warehouse", "'Bonn'");
    }
}
