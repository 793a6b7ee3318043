package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.series.PeriodLength;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.dsl.UnknownParameterException;
import lateral.run.PlanningTerms.Amount;
import lateral.run.PlanningTerms.Choice;
import lateral.tables.HistoryOptions;
import lateral.tables.RowFilter;
import lateral.tables.TableFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelDraftTest {
    private static final HistoryOptions TARTS = HistoryOptions.NONE.where(new RowFilter("item", true, "9\" tart"));

    @TempDir
    Path folder;

    private TableFile sales;

    /** Four weeks from a Monday. */
    @BeforeEach
    void writeSales() throws IOException {
        StringBuilder text = new StringBuilder("when,where,item,sold\n");
        for (int day = 0; day < 28; day++) {
            for (String row : List.of("Ulm,\"9\"\" tart\",1", "Jena,\"9\"\" tart\",2", "Ulm,Roll,30")) {
                text.append(LocalDate.of(2024, 1, 1).plusDays(day) + "," + row + "\n");
            }
        }
        sales = TableFile.of(Files.writeString(folder.resolve("sales.csv"), text))
                .withColumns("period", List.of("when"))
                .withColumns("warehouse", List.of("where"))
                .withColumns("demand", List.of("sold"));
    }

    @Test
    void everyChoiceReachesTheModel() throws UnknownParameterException {
        ModelDraft draft = ModelDraft.of(sales)
                .reading(sales, TARTS.per(PeriodLength.WEEK).since("2024-01-08").until("2024-01-21"))
                .with(new PlanningTerms(
                        Map.of(Amount.ORDERING, 0.5, Amount.HOLDING, 1e-7, Amount.SHORTAGE, 2e7, Amount.SHIPPING, 3.0),
                        EnumSet.complementOf(EnumSet.of(Choice.BY_PRICE))));

        ResolvedModel model = load(draft).model().orElseThrow();

        Warehouse ulm = model.network().warehouses().get(0);
        assertEquals(List.of(0.5, 1e-7, 2e7), List.of(ulm.orderingCost(), ulm.holdingCost(), ulm.shortageCost()));
        assertEquals(3, model.network().routes().cost(0, 1));
        assertEquals(
                List.of(7.0, 7.0),
                Arrays.stream(model.sales().orElseThrow().columns()[0]).boxed().toList());
        assertTrue(model.forecast().isPresent());
        assertFalse(draft.text(folder.resolve("m.inv")).toUpperCase(Locale.ROOT).contains("PLACEHOLDER"));
    }

    @Test
    void onlyTheCostsThatWereNotGivenArePlaceholders() {
        String text = ModelDraft.of(sales)
                .with(new PlanningTerms(Map.of(Amount.HOLDING, 0.25), Set.of()))
                .text(folder.resolve("m.inv"));

        assertEquals(
                List.of("  shortage 9   // PLACEHOLDER: losing a sale"),
                text.lines().filter(line -> line.contains("PLACEHOLDER")).toList());
        assertFalse(text.contains("\nroutes"));
    }

    @Test
    void columnOfProductsMakesACatalogue() throws UnknownParameterException {
        ModelDraft draft = ModelDraft.of(sales.withColumns("product", List.of("item")));

        assertEquals(
                List.of("9\" tart", "Roll"),
                load(draft).catalogue().orElseThrow().products());
    }

    @Test
    void choosingTheProductDropsTheFilterThatKeptOne() {
        RowFilter other = new RowFilter("where", false, "Bonn");
        ModelDraft one = ModelDraft.of(sales).reading(sales, TARTS.where(other));

        assertEquals(
                List.of(other),
                one.naming(sales.withColumns("product", List.of("item")))
                        .options()
                        .where());
        assertEquals(one.options(), one.naming(sales).options());
    }

    @Test
    void depotBuysOnTheTermsAndSuppliesTheOthers() throws UnknownParameterException {
        Map<Amount, Double> given = Map.of(
                Amount.ORDERING,
                2.0,
                Amount.LEAD_TIME,
                3.0,
                Amount.DELIVERY,
                1.0,
                Amount.MULTIPLE,
                6.0,
                Amount.MINIMUM,
                12.0,
                Amount.SETUP,
                20.0,
                Amount.HOLDING,
                0.5,
                Amount.DEPOT_HOLDING,
                40.0);
        ModelDraft draft = ModelDraft.of(sales)
                .reading(sales, TARTS)
                .with(new PlanningTerms(given, Set.of(), Optional.of("Main DC")));

        assertEquals(
                Set.of(
                        "Main DC from outside: 2.0 0.2 3 6.0 12.0 20.0",
                        "Ulm from Main DC: 0.0 0.5 1 0.0 0.0 0.0",
                        "Jena from Main DC: 0.0 0.5 1 0.0 0.0 0.0"),
                load(draft).model().orElseThrow().network().warehouses().stream()
                        .map(site -> "%s from %s: %s %s %s %s %s %s"
                                .formatted(
                                        site.name(),
                                        site.source().orElse("outside"),
                                        site.orderingCost(),
                                        site.holdingCost(),
                                        site.leadTime(),
                                        site.terms().multiple(),
                                        site.terms().minimum(),
                                        site.terms().setup()))
                        .collect(Collectors.toSet()));
    }

    @Test
    void buyingThatCostsMoreThanALostSaleIsRefused() {
        Map<Amount, Double> dear = Map.of(Amount.ORDERING, 12.0);

        assertThrows(IllegalArgumentException.class, new PlanningTerms(dear, Set.of())::checked);
        assertEquals(
                "0.12 * price",
                new PlanningTerms(dear, Set.of(Choice.BY_PRICE)).checked().cost(Amount.ORDERING));
    }

    @Test
    void targetTakesThePlaceOfTheShortageCost() {
        ModelDraft draft = ModelDraft.of(sales)
                .reading(sales, TARTS)
                .with(new PlanningTerms(
                        Map.of(Amount.FILL_RATE, 0.975, Amount.SHORTAGE, 5.0, Amount.LEAD_TIME, 2.0),
                        Set.of(Choice.REPEATING)));

        String text = tryOut(draft).text().orElseThrow();

        assertTrue(text.contains("\ntarget fillrate 0.975\n") && text.contains("\n  leadtime 2 "), text);
        assertFalse(text.contains("shortage"), text);
    }

    @Test
    void costsThatContradictEachOtherShowInACatalogueToo() {
        ModelDraft draft = ModelDraft.of(sales.withColumns("product", List.of("item")))
                .with(new PlanningTerms(Map.of(Amount.SHIPPING, 50.0), Set.of(Choice.SHIPPING)));

        assertTrue(tryOut(draft).diagnostics().stream()
                .anyMatch(found -> found.severity() == RunDiagnostic.Grade.WARNING
                        && found.file().endsWith("m.inv")));
    }

    @Test
    void draftThatCannotBeReadHasNoText() {
        assertEquals(
                Optional.empty(),
                tryOut(ModelDraft.of(sales.withColumns("demand", List.of("item"))))
                        .text());
    }

    @Test
    void freePlaceIsNeverThatOfAFile() throws IOException {
        Files.createFile(folder.resolve("sales.inv"));
        Files.createFile(folder.resolve("sales-2.inv"));

        assertEquals(folder.resolve("sales-3.inv"), ModelDraft.freePlaceFor(sales.path(), Path.of("home")));
        assertEquals(Path.of("home", "x.inv"), ModelDraft.freePlaceFor(folder.resolve("gone/x.csv"), Path.of("home")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HOLDING|0,35|0.35",
                "HOLDING|0,125|0.125",
                "SHORTAGE|.5|0.5",
                "FILL_RATE|97.3 %|0.973",
                "LEAD_TIME|2|2"
            })
    void typedFiguresAreRead(Amount amount, String typed, double meant) {
        assertEquals(meant, amount.parse(typed));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HOLDING|1,250|could mean 1250 or 1.250",
                "HOLDING|-1|is no cost",
                "SHIPPING|NaN|is no cost",
                "SHIPPING|2 EUR|without a unit",
                "FILL_RATE|100|percentage",
                "FILL_RATE|0.98|percentage",
                "FILL_RATE|''|percentage",
                "LEAD_TIME|1.5|whole number",
                "REVIEW|0|from 1",
                "MULTIPLE|six|no quantity"
            })
    void doubtfulFiguresAreRefused(Amount amount, String typed, String advice) {
        String message = assertThrows(IllegalArgumentException.class, () -> amount.parse(typed))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    private StarterModel tryOut(ModelDraft draft) {
        return draft.tryOut(folder.resolve("m.inv"), new ModelLoader(), Progress.NONE);
    }

    private Loading load(ModelDraft draft) throws UnknownParameterException {
        Path model = folder.resolve("m.inv");
        return new ModelLoader().load(model, draft.text(model), Map.of(), Progress.NONE);
    }
}
