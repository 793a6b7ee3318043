package lateral.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.resolve.ModelRewrite;
import lateral.run.PlanningTerms.Amount;
import lateral.run.PlanningTerms.Choice;
import lateral.tables.Reading;
import lateral.tables.RowFilter;
import lateral.tables.TableClauses;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import lateral.tables.TimeSpan;

/**
 * A table, how it is to be read, and the text that a model needs in order to use it.
 *
 * @param guesses sentences on what was guessed, or on why nothing was
 * @param amounts those of the {@link #asked} that the planner has given
 * @param leadUnit what the lead times of a list of products count, if their header does not say
 */
public record TableAddition(
        HostModel model,
        Kind kind,
        TableFile file,
        List<String> guesses,
        Map<Amount, Double> amounts,
        TimeSpan leadUnit) {
    private static final Map<String, Integer> DAYS = Map.of("days", 1, "weeks", 7, "months", 30);
    private static final Pattern WHOLE_FIELD = Pattern.compile("\\w+\\s+(\\d{1,9})( days?)?");

    /** A new export of a table that the model has is read like the old one, if it has those columns. */
    public static TableAddition guess(HostModel model, Kind kind, TableFile file, Progress progress) {
        Optional<TableFile> asBefore = model.table(kind)
                .map(use -> use.applyTo(file))
                .filter(old -> {
                    List<String> named = Stream.concat(
                                    old.columns().values().stream().flatMap(List::stream),
                                    old.clauses().where().stream().map(RowFilter::column))
                            .toList();
                    return !named.isEmpty()
                            && (file.sheet().isEmpty() || file.sheet().equals(old.sheet()))
                            && TableReader.columns(old, 0, progress).keySet().containsAll(named);
                });
        if (asBefore.isPresent()) {
            return new TableAddition(model, kind, asBefore.get(), List.of(), Map.of(), TimeSpan.DAYS);
        }
        Reading<TableGuess> guess = TableGuess.of(kind, file, model.known(), progress);
        // The first reason lists the columns, which the preview shows.
        List<String> guesses = guess.value()
                .map(found ->
                        found.reasons().stream().skip(found.file().columns().isEmpty() ? 0 : 1))
                .orElseGet(() -> guess.problems().stream()
                        .filter(problem -> problem.severity() == TableProblem.Severity.ERROR)
                        .map(TableProblem::message)
                        .limit(1))
                .toList();
        return new TableAddition(
                model, kind, guess.value().map(TableGuess::file).orElse(file), guesses, Map.of(), TimeSpan.DAYS);
    }

    /** The options by which the planner may name columns. */
    public List<String> options() {
        Stream<String> options = kind == Kind.PRODUCTS
                ? Stream.of(
                                List.of("name"),
                                TableGuess.PARAMETERS,
                                List.of("supplier"),
                                model.known().parameters())
                        .flatMap(Collection::stream)
                : HostModel.readAs(kind).columns().stream();
        return options.distinct()
                .filter(option -> model.known().catalogue() || !option.equals(ModelDraft.PRODUCT))
                .sorted(Comparator.comparing(option -> !option.equals(ModelDraft.PRODUCT)))
                .toList();
    }

    /** A column serves one option, so another that had it loses it. */
    public TableAddition naming(String option, List<String> headers) {
        TableFile changed = file;
        for (String other : file.columns().keySet()) {
            changed = changed.withColumns(
                    other,
                    file.columns(other).stream()
                            .filter(header -> !headers.contains(header))
                            .toList());
        }
        return new TableAddition(model, kind, changed.withColumns(option, headers), List.of(), amounts, leadUnit);
    }

    /** Whether it has rows for products or warehouses that the model may lack. */
    public boolean maySkipUnknown() {
        return HostModel.readAs(kind).options().contains(TableClauses.UNKNOWN);
    }

    /** @param skipUnknown whether those rows are meant to be left out */
    public TableAddition keeping(List<RowFilter> filters, boolean skipUnknown) {
        TableClauses clauses = new TableClauses(
                filters, skipUnknown ? Map.of(TableClauses.UNKNOWN, TableClauses.SKIP) : Map.of(), Map.of());
        return new TableAddition(model, kind, file.with(clauses), guesses, amounts, leadUnit);
    }

    public TableAddition with(Map<Amount, Double> given) {
        return new TableAddition(model, kind, file, guesses, given, leadUnit);
    }

    /** Whether the planner has to say what the lead times count. */
    public boolean asksForUnit() {
        return isNew(TableGuess.LEAD_TIME) && ListedTerm.LEAD_TIME.lacksUnit(file);
    }

    public TableAddition countingIn(TimeSpan unit) {
        return new TableAddition(model, kind, file, List.of(), amounts, unit);
    }

    /** What the model needs in order to make use of the table: costs in percent of a price, or a lead time for open orders. */
    public List<Amount> asked() {
        if (kind == Kind.PRODUCTS && !file.columns(TableGuess.PRICE).isEmpty()) {
            return Stream.of(Amount.ORDERING, Amount.HOLDING, Amount.SHORTAGE)
                    .filter(cost -> cost != Amount.ORDERING
                            || file.columns(TableGuess.PURCHASE).isEmpty())
                    .filter(cost -> cost != Amount.SHORTAGE || model.says("shortage") || !model.says("target"))
                    .toList();
        }
        boolean timed = model.says("leadtime")
                || model.says("suppliers")
                || model.says("single")
                || !model.buyers().isEmpty();
        return kind == Kind.ORDERS && !timed ? List.of(Amount.LEAD_TIME) : List.of();
    }

    String statement() {
        return TableStatement.of(kind, file, model.file());
    }

    /** The whole model with the table. */
    public String text() {
        ModelRewrite text = new ModelRewrite(model.text());
        String parameters = TableGuess.PARAMETERS.stream()
                .filter(this::isNew)
                .map(parameter -> ListedTerm.declaration(parameter, fallback(parameter)))
                .collect(Collectors.joining());
        String head = kind == Kind.PROMOTIONS ? "forecast auto" : TableStatement.opening(kind) + " \"";
        text = put(text, head, parameters + statement());
        for (ListedTerm term : ListedTerm.values()) {
            text = isNew(term.parameter)
                    ? setForBuyers(text, term.field(file, leadUnit).orElseThrow())
                    : text;
        }
        for (Amount amount : asked()) {
            text = use(text, amount);
        }
        boolean overTime = kind == Kind.ORDERS || kind == Kind.SUPPLIERS || isNew(TableGuess.LEAD_TIME);
        return tidy(overTime && !text.has("horizon") ? put(text, "horizon", "horizon repeating") : text);
    }

    /** Whether the list sets a parameter that the model has yet to declare and use. */
    boolean isNew(String parameter) {
        return kind == Kind.PRODUCTS
                && !file.columns(parameter).isEmpty()
                && !model.known().parameters().contains(parameter);
    }

    /** A product that the list leaves out keeps the term that all had, where that is a plain number. */
    long fallback(String parameter) {
        for (ListedTerm term : ListedTerm.values()) {
            Matcher old = WHOLE_FIELD.matcher(new ModelRewrite(model.text())
                    .field(model.buyers().stream().findFirst(), term.keyword)
                    .orElse(""));
            if (term.parameter.equals(parameter) && old.matches()) {
                int period = DAYS.getOrDefault(model.known().noun() + "s", 1);
                long days = Long.parseLong(old.group(1)) * (old.group(2) == null ? period : 1);
                return (long) Math.ceil(
                        days / (double) (term.lacksUnit(file) ? DAYS.getOrDefault(leadUnit.label(), 1) : period));
            }
        }
        return parameter.equals(TableGuess.PRICE) ? 1 : 0;
    }

    private PlanningTerms terms() {
        return new PlanningTerms(amounts, Set.of(Choice.BY_PRICE));
    }

    /** Without a figure, a placeholder follows the price and a cost of the planner's stays. */
    private ModelRewrite use(ModelRewrite text, Amount amount) {
        if (amount == Amount.LEAD_TIME) {
            return text.set(
                    Optional.empty(),
                    DraftFields.leadTime(terms(), model.known().noun()));
        }
        String keyword = amount.name().toLowerCase(Locale.ROOT);
        if (amounts.containsKey(amount)) {
            String field = keyword + " " + terms().cost(amount);
            ModelRewrite set =
                    amount == Amount.ORDERING ? setForBuyers(text, field) : text.set(Optional.empty(), field);
            return new ModelRewrite(set.text()
                    .replaceAll("(" + Pattern.quote(field) + "\\h*// )" + PlaceholderCosts.MARK + ": ", "$1"));
        }
        return text.field(Optional.empty(), keyword)
                        .filter(PlaceholderCosts.marked(text.text())::containsKey)
                        .isPresent()
                ? text.set(
                        Optional.empty(),
                        keyword + " "
                                + PlaceholderCosts.byPrice(amount, model.known().noun()))
                : text;
    }

    private ModelRewrite setForBuyers(ModelRewrite text, String field) {
        ModelRewrite changed = model.buyers().isEmpty() ? text.set(Optional.empty(), field) : text;
        for (String buyer : model.buyers()) {
            changed = changed.set(Optional.of(buyer), field);
        }
        return changed;
    }

    /** A first model's hint gives way to the statement, and its guesses go with the statement that they were about. */
    private static ModelRewrite put(ModelRewrite text, String head, String statement) {
        String start = Pattern.quote(head);
        String bare = text.has(head)
                ? text.text().replaceFirst("(?m)^// Guessed:.*\\R(//.*\\R)*(?=" + start + ")", "")
                : text.text().replaceFirst("(?m)^//.*add:\\R// (?=" + start + ")", "");
        return new ModelRewrite(bare).put(head, statement);
    }

    /** Takes out the comments that no longer hold. */
    private String tidy(ModelRewrite model) {
        String text = isNew(TableGuess.LEAD_TIME)
                ? model.text()
                        .replaceAll(
                                "(leadtime " + TableGuess.LEAD_TIME + "( \\w+)?)\\h*//.*until an order arrives", "$1")
                : model.text();
        return PlaceholderCosts.marked(text).isEmpty()
                ? text.replaceFirst(Pattern.quote(PlaceholderCosts.ADVICE) + "\\R", "")
                : text;
    }
}
