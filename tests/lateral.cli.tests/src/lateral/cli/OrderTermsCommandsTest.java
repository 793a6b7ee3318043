package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two products sell ten a day at each of two stores, up to Wednesday 2024-02-28, and are forecast to go on so. */
class OrderTermsCommandsTest {
    private static final String MODEL = """
        horizon repeating
        products from history
            warehouses from history
        history from "sales.csv" (period: "day", warehouse: "store", product: "sku", demand: "units")
        forecast from "forecast.csv" (period: "day", warehouse: "store", product: "sku", demand: "units")
        assortment from "terms.csv" (multiple: "multiple")
        defaults { ordering 2  holding 1  shortage 30  leadtime 1  review "Mon Thu" }
        warehouse West { review "Fri" }
        """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeCatalogue() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), tens(59));
        Files.writeString(folder.resolve("forecast.csv"), tens(100));
        Files.writeString(folder.resolve("terms.csv"), "product,warehouse,multiple\n=Jam,East,25\n");
        model = Files.writeString(folder.resolve("m.inv"), MODEL);
    }

    private static String tens(int days) {
        StringBuilder rows = new StringBuilder("day,store,sku,units\n");
        for (int day = 0; day < days; day++) {
            for (String pair : List.of("East,Tea", "West,Tea", "East,=Jam", "West,=Jam")) {
                rows.append(LocalDate.of(2024, 1, 1).plusDays(day) + "," + pair + ",10\n");
            }
        }
        return rows.toString();
    }

    @Test
    void todaysOrdersLastUntilTheNextCanComeAndLeaveOutTheZeros() {
        assertEquals(
                Set.of(
                        "product,kind,from,to,quantity,value,due",
                        "Tea,purchase,,East,40,80,2024-03-01",
                        "'=Jam,purchase,,East,50,100,2024-03-01"),
                Set.copyOf(Invocation.of("optimize", model, "--table", "orders")
                        .expect(0)
                        .out()
                        .lines()
                        .toList()));
    }

    @Test
    void theReportListsTheOrdersOfAllProducts() {
        String report = Invocation.of("optimize", model).expect(0).out().replaceAll(" +", " ");
        assertTrue(
                report.contains("Tea East 40 80.00 2024-03-01") && report.contains("=Jam East 50 2 100.00 2024-03-01"),
                report);
    }

    @Test
    void aLaterPeriodKeepsTheDaysOfTheWeek() {
        assertEquals(
                List.of("Store,Qty", "West,70"),
                Invocation.of(
                                "optimize",
                                model,
                                "--product",
                                "Tea",
                                "--for",
                                "2024-03-01",
                                "--table",
                                "orders",
                                "--columns",
                                "to=Store,quantity=Qty")
                        .expect(0)
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aSavedResultGivesTheSameOrders() {
        Path saved = folder.resolve("m.invresult");
        Invocation.of("optimize", model, "-o", saved).expect(0);
        assertEquals(
                Invocation.of("optimize", model, "--table", "orders").out(),
                Invocation.of("show", saved, "--table", "orders").expect(0).out());
    }

    @Test
    void aTableThatThereIsNotIsRefusedBeforeTheRun() {
        assertTrue(Invocation.of("optimize", model, "--table", "order")
                .expect(2)
                .err()
                .contains("It has exceptions, orders, stock."));
        assertTrue(Invocation.of("backtest", model, "--table", "orders")
                .expect(2)
                .err()
                .contains("only one"));
        assertTrue(Invocation.of("optimize", model, "--table", "orders", "-f", "html")
                .expect(2)
                .err()
                .contains("csv and xlsx"));
    }

    @Test
    void aBacktestOrdersOnlyOnOrderDays() {
        Map<DayOfWeek, Set<Double>> ordered = new EnumMap<>(DayOfWeek.class);
        Invocation.of("backtest", model, "--product", "Tea", "--last", 14, "--columns", "period,ordered")
                .expect(0)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> ordered.computeIfAbsent(
                                LocalDate.parse(cells[0]).getDayOfWeek(), any -> new HashSet<>())
                        .add(Double.valueOf(cells[1])));
        ordered.values().removeIf(Set.of(0.0)::equals);
        assertEquals(
                Map.of(
                        DayOfWeek.MONDAY,
                        Set.of(30.0),
                        DayOfWeek.THURSDAY,
                        Set.of(40.0),
                        DayOfWeek.FRIDAY,
                        Set.of(70.0)),
                ordered);
    }
}
