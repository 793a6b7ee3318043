package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lateral.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessTest extends HistoryFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "date,A,B|2024-01-30,1,3|2024-01-31,2,4 ~ A 1 2; B 3 4 ~ a row per period",
                "Year,Week,State,Store,Units Sold|2023,52,CA,1,1|2023,52,TX,1,3|2024,1,CA,1,2|2024,1,TX,1,4 ~ CA 1 1 2; TX 1 3 4 ~ part of their names",
                "aeg,pood,kogus|2024-01-30 09:00,A,1|2024-01-30 09:00,B,3|2024-01-31 10:00,A,2|2024-01-31 11:00,B,4 ~ A 1 2; B 3 4 ~ per day",
                "Date,AveragePrice,Total Volume,region|2024-01-21,1.5,1,A|2024-01-28,1.5,2,A ~ A 1 2 ~ warehouse under 'region'",
                "date,holiday,Costa,Unit price,Bonn|2024-01-30,0,1,9,3|2024-01-31,1,2,9,4 ~ Costa 1 2; Bonn 3 4 ~ a row per period",
                "date,store,channel,units|2024-01-30,A,web,1|2024-01-30,A,shop,5|2024-01-31,A,web,1|2024-01-31,A,shop,6 ~ A 6 7 ~ whatever they have under 'channel'",
                "units|5|3|8 ~ units 5 3 8 ~ a row per period",
                "Row Labels,Jan,Feb,Mar|A,1,,2|B,3,4, ~ A 1 0 2; B 3 4 0 ~ pivot table"
            })
    void theGuessReadsTheFileAndSaysWhy(String rows, String demand, String reason) {
        HistoryGuess guess = value(TableReader.guess(table(rows), Progress.NONE));
        Reading<HistoryTable> again = read(guess.file(), guess.options());
        assertDemand(demand, again);
        assertOnlyNotes(again);
        assertEquals(value(again).summary(), guess.summary());
        assertTrue(guess.reasons().toString().contains(reason), guess.reasons().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Store,Product,2024-01,2024-02|7,1,1,2|7,2,0,1|8,1,3,4                                         ~ Product ~ 1 2
            Datum;Filiale;Artikel;Preis;Menge|30.01.2024;A;x;9,5;1|30.01.2024;A;y;9,5;5|31.01.2024;A;y;9,5;6 ~ Artikel ~ x y
            id,item_id,store_id,d_1,d_2,d_3,d_4|x_A,x,A,1,2,0,1|y_A,y,A,0,1,0,0                           ~ item_id ~ x y
            week,store,sku,channel,units|1,A,x,web,1|1,A,x,shop,5|1,A,y,shop,2|2,A,x,web,1|2,A,x,shop,6   ~ sku ~ x y
            """)
    void severalProductsMakeACatalogue(String rows, String column, String products) {
        HistoryGuess guess = value(TableReader.guess(table(rows), Progress.NONE));
        assertEquals(List.of(column), guess.file().columns("product"));
        assertEquals(List.of(), guess.options().where());
        CatalogueHistory again =
                value(TableReader.catalogueHistory(guess.file(), guess.options(), new Names(List.of()), Progress.NONE));
        assertEquals(
                List.of(products.split(" ")),
                again.products().stream().map(TableCell::value).toList());
        assertEquals(again.summary(), guess.summary());
    }

    @Test
    void whatIsNoHistoryIsRefused() {
        assertError(
                TableReader.guess(table("name,holding|store01,1|store02,2"), Progress.NONE),
                "table-header",
                "no dates");
        assertError(
                TableReader.guess(table("2024-01-30,A,5|2024-01-31,A,6"), Progress.NONE),
                "table-header",
                "starts with a sale");
    }

    @Test
    void aTableWithoutQuantitiesIsRefused() {
        assertError(
                TableReader.guess(table("date,store|2024-01-31,A"), Progress.NONE),
                "table-header",
                "no column of quantities");
    }
}
