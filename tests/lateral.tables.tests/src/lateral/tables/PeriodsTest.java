package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest extends HistoryFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jan %d, 2024 %02d:09:00 AM PST",
                "%d.01.2024 %02d:09 Uhr",
                "%d-JAN-24 %02d.09.00.000000 AM",
                "%d-JAN-24 %02d.09.00.000000000 PM EUROPE/BERLIN",
                "%d.01.24 %02d.09.00",
                "Mon Jan %d %02d:09:00 CET 2024",
                "Mon Jan %d 2024 %02d:09:00 GMT+0100 (Central European Standard Time)",
                "Mon, %d Jan 2024 %02d:09:00 +0000",
                "2024-01-%dT%02d:09+01:00[Europe/Berlin]",
                "2024-01-%d-%02d.09.00.000000",
                "2024-01-%d %02d:09:00.123 America/New_York",
                "%d/Jan/2024:%02d:09:00 +0000",
                "Jan %d 2024  %d:09AM",
                "January %d, 2024 at %d:09 p.m.",
                "%d/01/2024 à %dh09",
                "lunes, %d de enero de 2024, %d:09",
                "%d gennaio 2024 ore %d.09",
                "%d stycznia 2024 %d:09",
                "%d января 2024 г., %d:09",
                "2024年1月%d日 %d時09分",
                "2024. 1. %d. 오전 %d:09",
                "%2$d:09 %1$d/01/2024",
                "1/%d/2024 %d AM",
                "2024-01-%d %02dh",
                "2024-01-%d_%02d-09-00",
                "202401%dT%02d0900Z",
                "202401%d%02d0900"
            })
    void salesWithATimeAddUpToTheirDay(String format) {
        String rows =
                rows(0, 3, sale -> String.format(Locale.ROOT, format, 15 + sale / 2, 9 + sale % 2) + ";A;" + sale);
        Reading<HistoryTable> reading = read(sales("when", "when;store;units" + rows), OPEN.per(PeriodLength.DAY));
        assertEquals(List.of("2024-01-15", "2024-01-16"), labels(reading));
        assertDemand("A 1 5", reading);
        assertOnlyNotes(reading);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "45306.375 ~ 45306.75 ~ 45307.5",
                "45306,375 ~ 45306,75 ~ 45307",
                "1705309740 ~ 1705329740 ~ 1705409740",
                "1705309740000 ~ 1705329740000 ~ 1705409740000",
                "15012024 ~ 15012024 ~ 16012024",
                "240115 ~ 240115 ~ 240116"
            })
    void numbersThatStandForDatesAreReadAndSaidToBe(String first, String second, String next) {
        Reading<HistoryTable> reading =
                read(sales("when", "when;store;units|" + first + ";A;1|" + second + ";A;2|" + next + ";A;4"));
        assertEquals(List.of("2024-01-15", "2024-01-16"), labels(reading));
        assertDemand("A 3 4", reading);
        assertProblem(reading, Severity.INFO, "history-period", "were read as");
    }

    @Test
    void timesThatCannotBeReadGetAWarning() {
        Reading<HistoryTable> reading =
                read(sales("when", "when,store,units|15 Nivôse 232 09:09,A,1|15 Nivôse 232 13:09,A,2"));
        assertProblem(reading, Severity.WARNING, "history-period", "look like dates or times", "'15 Nivôse 232 09:09'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "year;month ~ 2023;%d ~ 2024;%d",
                "Jahr;month ~ 2023;%02d ~ 2024;%02d",
                "year;month ~ 2023.0;%d.0 ~ 2024.0;%d.0",
                "date;month ~ 2023%1$02d20;%1$d ~ 2024%1$02d20;%1$d",
                "period;month ~ 2023-%1$02d;%1$d ~ 2024-%1$02d;%1$d",
                "Aasta;month ~ 2023;%d ~ 2024;%d",
                "Fiscal Year;month ~ FY23;M%d ~ FY24;M%d",
                "date;month ~ 2023-%1$02d-20;%1$d ~ 2024-%1$02d-20;%1$d"
            })
    void aMonthTakesItsYearFromAnotherColumn(String header, String first, String second) {
        String rows = rows(1, 12, month -> second.formatted(month) + ";A;2")
                + rows(1, 12, month -> first.formatted(month) + ";A;1");
        Reading<HistoryTable> reading = read(sales("month", header + ";store;units" + rows));
        assertDemand("A" + " 1".repeat(12) + " 2".repeat(12), reading);
        assertEquals(
                Optional.of(PeriodLength.MONTH),
                value(reading).series().periods().length());
        assertOnlyNotes(reading);
    }

    @Test
    void aWeekBesideADateFollowsTheDateOverNewYear() {
        String rows = rows(
                1,
                7 * 106,
                number -> day(number) + "," + day(number).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + "," + number % 2
                        + ",A,1");
        Reading<HistoryTable> reading = read(sales("week", "date,week,offer,store,units" + rows));
        assertDemand("A" + " 7".repeat(106), reading);
        assertOnlyNotes(reading);
    }

    @Test
    void aCountThatRunsOnNeedsNoYear() {
        String rows = rows(1, 24, month -> 2023 + (month - 1) / 12 + "," + month + ",A,1");
        assertEquals(
                "24",
                labels(read(sales("month", "year,month,store,units" + rows))).get(23));
    }

    @Test
    void aKeyOfSeveralColumnsMayComeInAnyOrder() {
        TableFile file = sales("day", "day,month,year,store,units|1,2,2024,A,2|31,1,2024,A,1");
        assertEquals(
                List.of("2024-01-31", "2024-02-01"),
                labels(read(file.withColumns("period", List.of("month", "day", "year")))));
        assertEquals(List.of("2024-01-31", "2024-02-01"), labels(read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d", "KW %d", "W%02d"})
    void weeksThatStartAgainKeepTheOrderOfTheFile(String format) {
        IntFunction<String> week = number -> format.formatted((number + 25) % 52 + 1);
        String expected =
                "A " + spell(IntStream.rangeClosed(1, 52).asDoubleStream().toArray());
        assertDemand(
                expected,
                read(sales("week", "week,store,units" + rows(1, 52, number -> week.apply(number) + ",A," + number))));
        assertDemand(
                expected, read(table("week,A" + rows(1, 52, number -> week.apply(53 - number) + "," + (53 - number)))));
        assertDemand(
                expected,
                read(table("store" + rows(1, 52, week).replace('|', ',') + "|A"
                        + rows(1, 52, Integer::toString).replace('|', ','))));
    }

    @Test
    void aWarehouseThatOpenedInSummerMakesNoNewYear() {
        String rows = rows(27, 52, week -> week + ",B,1") + rows(1, 52, week -> week + ",A,1");
        assertEquals(
                "1",
                value(read(sales("week", "week,store,units" + rows)))
                        .series()
                        .periods()
                        .labels()
                        .get(0));
    }

    @Test
    void twoYearsWithoutTheirYearGetAWarning() {
        String year = rows(1, 52, week -> week + ",A,1");
        assertProblem(
                read(sales("week", "week,store,units" + year + year)),
                Severity.WARNING,
                "history-mixed-rows",
                "starts again");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "%2$02d%1$02d ~ 52 ~ week",
                "%2$02d%1$02d ~ 12 ~ month",
                "1%2$02d%1$02d ~ 52 ~ week",
                "%02d20%d ~ 52 ~ week",
                "20%2$d%1$d ~ 4 ~ quarter",
                "KW%d/%d ~ 52 ~ week",
                "FY%2$d-Q%1$d ~ 4 ~ quarter"
            })
    void codesWithAYearInventNoPeriods(String format, int perYear, String noun) {
        String rows = rows(
                0, 3 * perYear - 1, number -> format.formatted(number % perYear + 1, 22 + number / perYear) + ",A,1");
        Reading<HistoryTable> reading = read(sales("when", "when,store,units" + rows));
        assertDemand("A" + " 1".repeat(3 * perYear), reading);
        assertEquals(noun, value(reading).summary().noun());
    }

    @Test
    void theFirstsOfTheMonthsShowThatTheDayComesFirst() {
        String rows = rows(0, 23, month -> "01/%02d/%d,1".formatted(month % 12 + 1, 2023 + month / 12));
        assertEquals(
                Optional.of(PeriodLength.MONTH),
                value(read(table("date,A" + rows))).series().periods().length());
    }

    @Test
    void incompleteWeeksAreLeftOut() {
        Reading<HistoryTable> reading = read(
                sales("date", "date,store,units" + rows(3, 23, number -> day(number) + ",A,1")),
                OPEN.per(PeriodLength.WEEK));
        assertDemand("A 7 7", reading);
        assertProblem(reading, Severity.INFO, "history-period", "'2024-W01', '2024-W04'");
        assertEquals(
                "Read 2 weeks, from 2024-W02 to 2024-W03, for 1 warehouse; left out 2 incomplete weeks.",
                value(reading).summary().line());
    }

    @Test
    void aWeekIsCompleteWithoutTheDayThatIsAlwaysClosed() {
        String rows = rows(1, 20, number -> number % 7 == 0 ? "" : day(number) + ",1");
        Reading<HistoryTable> reading = read(table("date,A" + rows), OPEN.per(PeriodLength.WEEK));
        assertDemand("A 6 6 6", reading);
        assertOnlyNotes(reading);
    }

    @Test
    void monthsAreAddedUpFromDaysAndNeverSplit() {
        assertDemand(
                "A 31 29",
                read(table("date,A" + rows(1, 65, number -> day(number) + ",1")), OPEN.per(PeriodLength.MONTH)));
        assertDemand("A 1 2", read(table("month,A|2024-01,1|2024-02,2"), OPEN.per(PeriodLength.MONTH)));
        assertError(
                read(table("month,A|2024-01,1|2024-02,2"), OPEN.per(PeriodLength.WEEK)),
                "history-period",
                "cannot be split");
        assertError(read(table("week,A|1,1|2,2"), OPEN.per(PeriodLength.MONTH)), "history-period", "must be a date");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "30.01.2024,31.01.2024,01.02.2024,02.02.2024 ~ 2024-01-31 ~ 1 Feb 2024",
                "2023-12-31,2024-01-01,2024-01-31,2024-02-01 ~ 2024 ~ 2024-01",
                "2024-W01,2024-W02,2024-W03,2024-W04 ~ 2024-01-08 ~ 2024-W03",
                "2024-01,2024-02,2024-03,2024-04 ~ 2024-02-01 ~ 2024-03-31",
                "Week 1,Week 2,Week 3,Week 4 ~ 2 ~ Week 3",
                "51,52,1,2 ~ 52 ~ 1",
                "Spring,Summer,Autumn,Winter ~ summer ~ Autumn"
            })
    void sinceAndUntilIncludeBothEnds(String periods, String since, String until) {
        TableFile file = table("period,A" + rows(0, 3, index -> periods.split(",")[index] + "," + index));
        assertDemand("A 1 2", read(file, OPEN.since(since).until(until)));
    }

    @Test
    void aBoundThatFitsNoPeriodIsAnError() {
        TableFile file = table("date,A|2024-01-30,1|2024-01-31,2");
        assertError(read(file, OPEN.since("2025-01-01")), "history-filter", "before 2025-01-01", "'2024-01-31'");
        assertError(read(file, OPEN.until("2024-02-30")), "history-period", "'2024-02-30' after 'until'");
    }
}
