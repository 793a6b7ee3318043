package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.PeriodLength;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;

/** Seeded tables of awkward headers and cells, under every option. For a longer run, raise {@code lateral.fuzz.rounds}. */
class HistoryFuzzTest extends HistoryFixture {
    private static final int ROUNDS = Integer.getInteger("lateral.fuzz.rounds", 250);
    private static final List<String> HEADERS = List.of(
            "date,week,year,month,day,store,product,units,state,A,B,1,2,2024-01,2024-02,Jan,Total,".split(",", -1));
    private static final List<List<String>> CELLS = Stream.of(
                    "2024-01-01,2024-01-07,2024-01-08 09:00,2024-02-29,01/02/2024,02/01/2024,0001-01-01,9999-12-31,Q1 2024",
                    "01/02/2024,01/03/2024,2024-03-12,2024-03-13",
                    "1,2,51,52,53,0",
                    "2023,2024,FY25",
                    "Jan,Feb,Dec,Q1,2023",
                    "2023-W53,2024-W01,2024-W00,2024-W99",
                    "2201,2252,2301,999999999999999",
                    "A,B,Total,",
                    "A,B",
                    "1,2",
                    "x,y,All,x Total",
                    "5,0,-3,,1e308,yes,1.200",
                    "3,4,7",
                    "45306.5,45307")
            .map(cells -> List.of(cells.split(",", -1)))
            .toList();

    private final Random random = new Random(1);

    @Test
    void anyTableGivesAValueOrAnError() {
        for (int round = 0; round < ROUNDS; round++) {
            String rows = randomTable();
            TableFile file = table(rows);
            for (String option : List.of("period", "warehouse", "demand", "summed")) {
                file = random.nextInt(round % 3 == 0 ? 2 : 12) == 0
                        ? file.withColumns(option, List.of(pick(List.of(rows.split("\\|")[0].split(",", -1)))))
                        : file;
            }
            TableFile described = file;
            HistoryOptions options = randomOptions();
            String other = randomTable();
            assertDoesNotThrow(
                    () -> readInEveryWay(described, options, named("other", other)),
                    rows + " " + described.columns() + " " + options + " " + other);
        }
    }

    private static void readInEveryWay(TableFile file, HistoryOptions options, TableFile other) {
        checked(TableReader.guess(TableFile.of(file.path()), Progress.NONE));
        checked(read(file, options, AB))
                .ifPresent(history -> Stream.of(other, TableFile.of(file.path()))
                        .forEach(companion -> {
                            checked(TableReader.availability(companion, history, Progress.NONE));
                            checked(TableReader.forecasts(companion, history.frame(), Progress.NONE));
                            checked(TableReader.calendar(companion, history.frame(), Progress.NONE));
                        }));
        checked(TableReader.catalogueHistory(file, options, AB, Progress.NONE))
                .ifPresent(catalogue -> catalogue
                        .products()
                        .forEach(product -> catalogue.history(product.value(), AB, Set.of(0, 1), Progress.NONE)));
        checked(TableReader.byProduct(other, Progress.NONE))
                .flatMap(table -> table.of("x"))
                .ifPresent(part -> checked(TableReader.inventory(part, AB, Optional.empty(), Progress.NONE)));
    }

    private static <T> Optional<T> checked(Reading<T> reading) {
        assertEquals(
                reading.value().isEmpty(),
                reading.problems().stream().anyMatch(problem -> problem.severity() == Severity.ERROR));
        return reading.value();
    }

    /** Half of them are ordinary in their first columns, so that reading gets far. */
    private String randomTable() {
        List<String> headers = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        if (random.nextBoolean()) {
            headers.addAll(List.of(pick(HEADERS.subList(0, 5)), "store", "units", "product"));
            cells.addAll(List.of(
                    pick(CELLS.subList(0, 7)), pick(CELLS.subList(7, 10)), pick(CELLS.subList(11, 13)), CELLS.get(10)));
        }
        for (int more = random.nextInt(3) + (headers.isEmpty() ? 2 : 0); more > 0; more--) {
            headers.add(pick(HEADERS));
            cells.add(pick(CELLS));
        }
        List<List<String>> few = cells.stream()
                .map(all -> Stream.generate(() -> pick(all)).limit(3).toList())
                .toList();
        return String.join(",", headers)
                + rows(0, random.nextInt(8), row -> few.stream().map(this::pick).collect(Collectors.joining(",")));
    }

    private HistoryOptions randomOptions() {
        HistoryOptions options = random.nextBoolean() ? OPEN : HistoryOptions.NONE;
        return switch (random.nextInt(10)) {
            case 0, 1 -> options.per(pick(List.of(PeriodLength.DAY, PeriodLength.WEEK, PeriodLength.MONTH)));
            case 2 -> options.since(pick(pick(CELLS)));
            case 3 -> options.until(pick(pick(CELLS))).per(PeriodLength.WEEK);
            case 4 -> options.where(new RowFilter("product", random.nextBoolean(), "x"));
            case 5 -> options.withEmptyAsZero();
            case 6 -> options.forForecast();
            default -> options;
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
