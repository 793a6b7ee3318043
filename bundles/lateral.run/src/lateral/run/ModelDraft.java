package lateral.run;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.dsl.syntax.Spelling;
import lateral.run.PlanningTerms.Amount;
import lateral.run.PlanningTerms.Choice;
import lateral.tables.HistoryGuess;
import lateral.tables.HistoryOptions;
import lateral.tables.RowFilter;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;

/**
 * Writes the text of a first model for a sales file, for {@code init} and the workbench's wizard alike.
 *
 * @param sales with the sheet and the columns that the model is to name; one for the product makes it a catalogue
 * @param guesses sentences on what was guessed, which become comments
 * @param periodNoun what a period is, such as "week"
 * @param tables the list of products, the stock and the open orders, as far as there are any
 */
public record ModelDraft(
        TableFile sales,
        HistoryOptions options,
        List<String> guesses,
        String periodNoun,
        PlanningTerms terms,
        List<TableGuess> tables) {
    public static final String PERIOD = "period";
    public static final String WAREHOUSE = "warehouse";
    public static final String PRODUCT = "product";
    public static final String DEMAND = "demand";
    public static final String COUNT = "count";
    public static final String SUMMED = "summed";

    /** What the workbench's editor shows beside its live view. */
    private static final int COMMENT_WIDTH = 72;

    public ModelDraft {
        guesses = List.copyOf(guesses);
        tables = List.copyOf(tables);
    }

    public static ModelDraft of(HistoryGuess guess) {
        return new ModelDraft(
                guess.file(),
                guess.options(),
                guess.reasons(),
                guess.summary().noun(),
                PlanningTerms.PLACEHOLDERS,
                List.of());
    }

    /** For a file about which nothing could be guessed. */
    public static ModelDraft of(TableFile sales) {
        return new ModelDraft(sales, HistoryOptions.NONE, List.of(), PERIOD, PlanningTerms.PLACEHOLDERS, List.of());
    }

    /** Read otherwise than was guessed, so the guesses no longer hold. */
    public ModelDraft reading(TableFile file, HistoryOptions changed) {
        return new ModelDraft(file, changed, List.of(), PERIOD, terms, tables);
    }

    /** With other columns. A filter that kept one product or warehouse goes once its column tells them apart. */
    public ModelDraft naming(TableFile file) {
        List<String> keys = Stream.of(PRODUCT, WAREHOUSE)
                .flatMap(option -> file.columns(option).stream()
                        .filter(header -> !sales.columns(option).contains(header)))
                .toList();
        List<RowFilter> filters = options.where().stream()
                .filter(filter -> !filter.equal() || !keys.contains(filter.column()))
                .toList();
        List<String> summed = file.columns(SUMMED).stream()
                .filter(header -> !keys.contains(header))
                .toList();
        return reading(file.withColumns(SUMMED, summed), options.withFilters(filters));
    }

    public ModelDraft with(PlanningTerms changed) {
        return new ModelDraft(sales, options, guesses, periodNoun, changed, tables);
    }

    public ModelDraft countingIn(String noun) {
        return new ModelDraft(sales, options, guesses, noun, terms, tables);
    }

    public ModelDraft beside(List<TableGuess> others) {
        return new ModelDraft(sales, options, guesses, periodNoun, terms, others);
    }

    public boolean isCatalogue() {
        return !sales.columns(PRODUCT).isEmpty();
    }

    /** @param model where the text will be saved: it names the sales file as seen from there */
    public String text(Path model) {
        return Stream.of(
                        heading(),
                        products(model),
                        history(model),
                        stock(model),
                        orders(model),
                        new DraftFields(this, terms).text(),
                        target(),
                        routes(),
                        horizon(),
                        orderTerms(),
                        forecast(),
                        units())
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    /**
     * Loads the text, and with it a catalogue's first product for what that shows about the costs.
     *
     * @throws java.util.concurrent.CancellationException once the progress is cancelled
     */
    public StarterModel tryOut(Path model, ModelLoader loader, Progress progress) {
        String text = text(model);
        Loading loading = load(loader, model, text, progress);
        Stream<Diagnostic> ofProduct = loading.catalogue().stream()
                .flatMap(catalogue ->
                        catalogue.products().stream().limit(1).map(product -> catalogue.load(product, progress)))
                .flatMap(product -> product.diagnostics().stream())
                // A bad cell costs only its own product, but a missing column is missing for all.
                .filter(found -> !found.place().isInTable() || found.code().equals("table-header"));
        List<RunDiagnostic> diagnostics = Stream.concat(loading.diagnostics().stream(), ofProduct)
                .distinct()
                .map(RunDiagnostic::of)
                .toList();
        boolean sound = diagnostics.stream().noneMatch(found -> found.severity() == RunDiagnostic.Grade.ERROR);
        return new StarterModel(model, sound ? Optional.of(text) : Optional.empty(), guesses, diagnostics);
    }

    static Loading load(ModelLoader loader, Path model, String text, Progress progress) {
        try {
            return loader.load(model, text, Map.of(), progress);
        } catch (UnknownParameterException e) {
            throw new IllegalStateException("No parameter was overridden.", e);
        }
    }

    /** A path that no file has: beside the sales file if that folder can be written to, or else in the other. */
    public static Path freePlaceFor(Path sales, Path otherFolder) {
        Path own = sales.toAbsolutePath().resolveSibling("");
        Path folder = Files.isWritable(own) ? own : otherFolder;
        Path model = folder.resolve(StarterModel.nameFor(sales));
        for (int number = 2; Files.exists(model, LinkOption.NOFOLLOW_LINKS); number++) {
            model = folder.resolve(stem(sales) + "-" + number + ".inv");
        }
        return model;
    }

    private String heading() {
        boolean placeholders = hasPlaceholderCosts() || terms.has(Choice.SHIPPING) && isPlaceholder(Amount.SHIPPING);
        return "// A first model for " + oneLine(String.valueOf(sales.path().getFileName())) + ".\n"
                + (placeholders ? PlaceholderCosts.ADVICE + "\n" : "")
                + "network " + Spelling.quote(oneLine(stem(sales.path())));
    }

    private String history(Path model) {
        List<String> lines = new ArrayList<>();
        guesses.forEach(guess -> lines.add(comment("Guessed: " + guess)));
        if (isCatalogue()) {
            lines.add("products from history");
        }
        lines.add("warehouses from history");
        Map<String, String> empty = options.emptyAsZero() ? Map.of("empty", "zero") : Map.of();
        lines.add(TableStatement.of("history from", sales, empty, options.where(), model));
        options.per().ifPresent(length -> lines.add("  per " + length.name().toLowerCase(Locale.ROOT)));
        options.since().ifPresent(first -> lines.add("  since " + Spelling.quote(first)));
        options.until().ifPresent(last -> lines.add("  until " + Spelling.quote(last)));
        return String.join("\n", lines);
    }

    Optional<TableGuess> table(Kind kind) {
        return tables.stream().filter(table -> table.kind() == kind).findFirst();
    }

    private Optional<String> statement(Kind kind, Path model) {
        return table(kind)
                .map(table -> table.reasons().stream()
                                .map(reason -> comment("Guessed: " + reason) + "\n")
                                .collect(Collectors.joining())
                        + TableStatement.of(kind, table.file(), model));
    }

    private String products(Path model) {
        return TableGuess.PARAMETERS.stream()
                        .filter(this::lists)
                        .map(parameter -> ListedTerm.declaration(parameter, parameter.equals(TableGuess.PRICE) ? 1 : 0))
                        .collect(Collectors.joining())
                + statement(Kind.PRODUCTS, model).orElse("");
    }

    /** The hint names the product, since a table without that column would hold for every one. */
    private String stock(Path model) {
        String key = isCatalogue() ? " (" + TableStatement.option(PRODUCT, sales.columns(PRODUCT)) + ")" : "";
        return statement(Kind.STOCK, model)
                .orElse(
                        repeats()
                                ? "// The shelves start empty. To order on top of your stock, add:\n"
                                        + "// inventory from \"on-hand.csv\"" + key
                                : "");
    }

    private String orders(Path model) {
        return statement(Kind.ORDERS, model).orElse("");
    }

    private String target() {
        return hasTarget()
                ? "// The share of demand that must be met at once.\ntarget fillrate " + terms.figure(Amount.FILL_RATE)
                : "";
    }

    private String routes() {
        if (!terms.has(Choice.SHIPPING)) {
            return "// If a warehouse that runs short can get stock from another at once, add:\n// routes all cost 2";
        }
        return (isPlaceholder(Amount.SHIPPING) ? "// " + PlaceholderCosts.MARK + ": shipping" : "// Shipping")
                + " a unit to another warehouse, once demand is known.\nroutes all cost "
                + terms.figure(Amount.SHIPPING);
    }

    private String horizon() {
        return repeats()
                ? "// Leftovers stay in stock for the next period.\nhorizon repeating"
                : "// This plans a single period. If leftovers stay in stock, add:\n// horizon repeating";
    }

    private String orderTerms() {
        boolean stated = Stream.of(Amount.MULTIPLE, Amount.REVIEW).anyMatch(term -> !isPlaceholder(term))
                || lists(TableGuess.CASE);
        return repeats() && !stated && terms.depot().isEmpty()
                ? "// If orders come in cases, or not in every period, add such as:\n// defaults { multiple 6  review 2 }"
                : "";
    }

    private String forecast() {
        return terms.has(Choice.FORECAST)
                ? "// The coming period is forecast from the trend and the seasons.\nforecast auto"
                : "// All past periods are equally likely. To follow the seasons, add:\n// forecast auto";
    }

    boolean repeats() {
        return terms.has(Choice.REPEATING) || terms.depot().isPresent() || filesKeepLeftovers();
    }

    /** Who has stock, open orders or lead times keeps leftovers, whatever the terms say. */
    public boolean filesKeepLeftovers() {
        return table(Kind.STOCK).or(() -> table(Kind.ORDERS)).isPresent() || lists(TableGuess.LEAD_TIME);
    }

    /** Whether a list of products sets this parameter. */
    public boolean lists(String parameter) {
        return table(Kind.PRODUCTS)
                .filter(list -> !list.file().columns(parameter).isEmpty())
                .isPresent();
    }

    private String units() {
        return terms.has(Choice.WHOLE_UNITS) ? "units whole" : "";
    }

    private boolean hasTarget() {
        return terms.given(Amount.FILL_RATE).isPresent();
    }

    private boolean hasPlaceholderCosts() {
        return isPlaceholder(Amount.HOLDING) || !hasTarget() && isPlaceholder(Amount.SHORTAGE);
    }

    private boolean isPlaceholder(Amount amount) {
        return terms.given(amount).isEmpty();
    }

    private static String comment(String sentence) {
        return oneLine(sentence)
                .replaceAll("(.{1," + COMMENT_WIDTH + "}|\\S+)(?: +|$)", "// $1\n")
                .stripTrailing();
    }

    /** A line break in a user's text would end the comment or the quotes that it stands in. */
    static String oneLine(String text) {
        return text.replaceAll("\\R|\\p{Cc}", " ");
    }

    static String stem(Path sales) {
        return Objects.toString(sales.getFileName(), "sales").replaceFirst("(?i)(?<=.)(\\.[a-z]{3,4})?\\.[a-z]+$", "");
    }
}
