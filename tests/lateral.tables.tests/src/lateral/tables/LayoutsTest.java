package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest extends HistoryFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Warehouse,2024-01,2024-02,2024-03|A,1,2,3|B,4,5,6",
                "Sales report||;31.01.2024;30.01.2024;29.01.2024;Summe|A;3;2;1;6|B;6;5;4;15|Summe;9;7;5;21",
                "Filiale,Region,Jan,Feb,Mär,Q1|A,N,1,2,3,6|B,S,4,5,6,15",
                "Tienda,enero,febrero,marzo|A,1,2,3|B,4,5,6",
                "name,Jan 24,Feb 24,Mar 24|A,1,2,3|B,4,5,6",
                "SKU,Store,Sales 2024-01,Sales 2024-02,Sales 2024-03|x,A,1,2,3|x,B,4,5,6",
                "site,1,2,3|A,1,2,3|B,4,5,6",
                ",W1,W2,W3|A,1,2,3|B,4,5,6",
                "store,d_1,d_2,d_3|A,1,2,3|B,4,5,6",
                "store,Mon,Tue,Wed|A,1,2,3|B,4,5,6",
                "store,45306,45307,45308|A,1,2,3|B,4,5,6",
                ",2023,,2024|Row Labels,Nov,Dec,Jan|A,1,2,3|B,4,5,6",
                "Row Labels,A,B|2023,3,9|Qtr4,3,9|Nov,1,4|Dec,2,5|2024,3,6|Qtr1,3,6|Jan,3,6|Grand Total,6,15",
                "year,month,A,B|2023,Nov,1,4|,Dec,2,5|2024,Jan,3,6|,,,",
                "Monat;A;B|Januar;1;4|Februar;2;5|März;3;6|1. Quartal;6;15",
                "mois,A,B|janv. 2024,1,4|févr. 2024,2,5|mars 2024,3,6|T1 2024,6,15",
                "date,A,B|2024-01-29,1,4|2024-01-30,2,5|2024-01-31,3,6|2024-W05,6,15"
            })
    void everyLayoutReadsTheSameWithAndWithoutTheModelsNames(String rows) {
        Reading<HistoryTable> reading = read(table(rows), HistoryOptions.NONE, AB);
        assertDemand("#0 1 2 3; #1 4 5 6", reading);
        assertOnlyNotes(reading);
        assertDemand("A 1 2 3; B 4 5 6", read(table(rows)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Store,1,2,3|1,1,2,3|2,4,5,6",
                "Lager / KW,1,2,3|1,1,2,3|2,4,5,6",
                ",1,2,3|1,1,2,3|2,4,5,6",
                "Week,1,2|1,1,4|2,2,5|3,3,6",
                ",1,2|1,1,4|2,2,5|3,3,6"
            })
    void numberedWarehousesAreToldFromNumberedPeriods(String rows) {
        Reading<HistoryTable> reading = read(table(rows), HistoryOptions.NONE, new Names(List.of("1", "2")));
        assertDemand("#0 1 2 3; #1 4 5 6", reading);
        assertOnlyNotes(reading);
    }

    @Test
    void aSquareOfNumbersIsInDoubtUntilTheModelSaysWhich() {
        Names names = new Names(List.of("1", "2"));
        TableFile file = table("x,1,2|1,1,2|2,3,4");
        assertProblem(read(file, HistoryOptions.NONE, names), Severity.WARNING, "history-layout", "across the top");
        assertDemand("#0 1 2; #1 3 4", read(file.withColumns("warehouse", List.of("x")), HistoryOptions.NONE, names));
        assertDemand("#0 1 3; #1 2 4", read(file.withColumns("period", List.of("x")), HistoryOptions.NONE, names));
    }

    @Test
    void aYearDownTheSideGoesWithTheMonthsAcross() {
        String months = rows(1, 12, month -> Month.of(month).toString()).replace('|', ',');
        assertDemand(
                "A" + " 1".repeat(12) + " 2".repeat(12),
                read(table("store,year" + months + "|A,2024" + ",2".repeat(12) + "|A,2023" + ",1".repeat(12))));
    }

    @Test
    void aSubtotalUnderAnyNameIsKnownByItsSum() {
        Reading<HistoryTable> reading = read(table("month,A|2024-01,1|2024-02,2|Kokku,3|2024-03,4"));
        assertDemand("A 1 2 4", reading);
        assertProblem(reading, Severity.WARNING, "table-skipped-row", "'Kokku'", "sum");
    }

    @Test
    void periodsThatLookLikeQuartersOrShiftsAreKept() {
        assertDemand("A 1 1 1 1 1 1 1 1 1", read(table("period,A" + rows(1, 9, period -> "T" + period + ",1"))));
        assertOnlyNotes(read(sales("shift", "shift,store,units|2024-01-31 early,A,1|2024-01-31 late,A,2")));
    }

    @Test
    void aLabelShownOnceHoldsForItsRun() {
        Reading<HistoryTable> reading = read(
                sales("week", "store,item,week,units|A,x,1,1|,,2,2|,y,1,7|,,2,7|B,x,1,3|,,2,4"),
                OPEN.where(new RowFilter("item", true, "x")));
        assertDemand("A 1 2; B 3 4", reading);
        assertProblem(reading, Severity.INFO, "table-filled-label", "'store'", "line 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "week,store,units|1,A,1|1,B,1|2,A,1|2,,1|3,A,1|3,B,1",
                "week,store,units|1,A,1|1,B,1|1,,2|2,A,1|2,B,1|2,,2"
            })
    void aLabelThatIsMerelyMissingIsNotMadeUp(String rows) {
        assertError(read(sales("week", rows)), "table-missing-value", "under 'store'");
    }

    @Test
    void leadingZerosDoNotMatterUnlessTheyTellTwoWarehousesApart() {
        TableFile file = sales("week", "week,store,units|1,10,1|1,020.0,2");
        assertDemand("#0 1; #1 2", read(file, HistoryOptions.NONE, new Names(List.of("0010", "20"))));
        assertProblem(
                read(file, HistoryOptions.NONE, new Names(List.of("0010", "010", "20"))),
                Severity.WARNING,
                "history-unused",
                "'10'");
    }

    @Test
    void aHistoryAddsOnlyTheWarehousesThatTheModelLacks() {
        HistoryTable table = value(read(sales("week", "week,store,units|1,C,1|1,b,2|1,c,4"), OPEN, AB));
        assertEquals(List.of(new TableCell<>("C", CellPosition.inText(2, 3))), table.added());
        assertArrayEquals(new int[] {1, 2}, table.series().warehouses());
        assertEquals(5, table.history().demand(0, 1));
    }

    @Test
    void theSumOfAllWarehousesIsNoneOfThem() {
        Reading<HistoryTable> reading = read(table("week,A,B,Company|1,1,2,3|2,2,2,4|3,1,5,6"));
        assertDemand("A 1 2 1; B 2 2 5", reading);
        assertProblem(reading, Severity.WARNING, "history-unused", "'Company'");
    }

    @Test
    void filesAreStackedByTheirHeadersAndNames() {
        named("sales 2023.csv", "week,store,units|52,A,1");
        named("sales 2024.csv", "Report|Units;Store;Week|2,5;A;1");
        named("~$sales 2024.csv", "lock");
        TableFile files = TableSample.sales(TableFile.of(TableFile.matching(folder, "*Sales*.csv")), "week");
        assertDemand("A 1 2.5", read(files));
        assertEquals(List.of("2023 52", "2024 1"), labels(read(files)));
        Path faulty = named("sales 2024.csv", "week,store,units|1,A,many").path();
        TableProblem problem = assertError(read(files), "table-number", "line 2 of 'sales 2024.csv'");
        assertEquals(Optional.of(faulty), problem.position().orElseThrow().file());
    }

    @Test
    void filesThatOverlapAreReported() {
        TableFile first = named("a.csv", "date,store,units|2024-01-30,A,1|2024-01-31,A,1");
        TableFile second = named("b.csv", "date,store,units|2024-01-31,A,1");
        assertProblem(
                read(TableSample.sales(TableFile.of(List.of(first.path(), second.path())), "date")),
                Severity.WARNING,
                "history-mixed-rows",
                "'file'");
    }

    @Test
    void sheetsMayBeYearsOrWarehouses() {
        Workbook years = Workbook.of("Read me")
                .sheet("Old", "visible", List.of(List.of("store", "2023-11", "2023-12"), List.of("A", "1", "2")))
                .sheet("New", "visible", List.of(List.of("store", "2024-01", "2024-02"), List.of("A", "3", "4")));
        Reading<HistoryTable> reading = read(file(years.bytes()).withSheet("*"));
        assertDemand("A 1 2 3 4", reading);
        assertOnlyNotes(reading);
        Workbook stores = new Workbook()
                .sheet("A", "visible", List.of(List.of("week", "units"), List.of("1", "1")))
                .sheet("B", "visible", List.of(List.of("week", "units"), List.of("1", "2")));
        assertDemand(
                "A 1; B 2",
                read(TableSample.sales(file(stores.bytes()), "week")
                        .withSheet("*")
                        .withColumns("warehouse", List.of("sheet"))));
    }

    @Test
    void packedFilesAreReadDirectly() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("week,A\n1,5".getBytes(UTF_8));
        }
        assertDemand("A 5", read(file(packed.toByteArray())));
        assertError(read(file(Arrays.copyOf(packed.toByteArray(), 15))), "table-format", "damaged");
        TableFile archive = file(Workbook.zip(Map.of(
                "README.txt",
                "Our sales",
                "data/1.csv",
                "week,A\n1,5",
                "data/2.csv",
                "week,A\n2,6",
                "__MACOSX/._1.csv",
                "\0")));
        assertProblem(read(archive), Severity.WARNING, "table-sheet", "'data/1.csv' was read", "'data/2.csv'");
        assertDemand("A 6", read(archive.withSheet("data/2.csv")));
        assertDemand("A 5 6", read(archive.withSheet("*")));
    }
}
