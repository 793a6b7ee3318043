package lateral.report.worksheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lateral.core.series.Adjustment;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.Periods;
import lateral.report.internal.Numbers;
import lateral.report.page.DataTable;
import lateral.report.page.ExceptionList;
import lateral.report.page.ExceptionList.Concern;
import lateral.report.page.OrderPage;
import lateral.report.page.ReviewedPlan;
import lateral.run.ForecastSummary;
import lateral.run.Result;
import lateral.run.adjust.AdjustmentTable;
import lateral.run.adjust.AdjustmentTable.Setting;
import lateral.run.adjust.FileChange;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.review.Review;
import lateral.run.task.OptimizeTask.BestLevels;

/** The lines of a result, with the model's adjustments laid over them. The files are the only place where a change is kept. */
public final class Worksheet {

    /** With the most at stake first. */
    final List<WorksheetLine> lines = new ArrayList<>();

    private final Map<String, List<WorksheetLine>> byProduct = new LinkedHashMap<>();
    private final Map<WorksheetColumn, Integer> decimals = new EnumMap<>(WorksheetColumn.class);
    private final List<WorksheetColumn> columns;
    private final Result result;
    private final Review review;

    private final Optional<AdjustmentTable.Subjects> subjects;
    private String problem = "";

    private Worksheet(
            Result result,
            List<ReviewedPlan> plans,
            Map<String, Optional<ForecastSummary>> forecasts,
            ExceptionList exceptions) {
        this.result = result;

        plans.forEach(plan ->
                byProduct.put(plan.product(), linesOf(plan, forecasts.getOrDefault(plan.product(), Optional.empty()))));
        review = plans.stream()
                .flatMap(plan -> plan.answer().review().stream())
                .findFirst()
                .orElseThrow();
        exceptions.rows.forEach(concern -> lineOf(concern).concerns.add(concern));
        byProduct.values().forEach(lines::addAll);
        // What cannot be valued comes first, as in the report.
        lines.sort(Comparator.comparingDouble((WorksheetLine line) -> line.concerns.isEmpty() ? -1 : line.atStake())
                .reversed());
        for (WorksheetColumn column : WorksheetColumn.values()) {
            double[] values = lines.stream()
                    .mapToDouble(column.number)
                    .filter(Double::isFinite)
                    .toArray();
            decimals.put(
                    column,
                    switch (column.unit) {
                        case MONEY -> Numbers.costDecimals(values);
                        case QUANTITY -> Numbers.quantityDecimals(values);
                        default -> 1;
                    });
        }
        columns = Stream.of(WorksheetColumn.values())
                .filter(column -> !WorksheetColumn.GROUPS.contains(column)
                        || lines.stream().map(column.words).anyMatch(name -> !name.isEmpty()))
                .toList();
        subjects = lines.stream()
                .filter(line -> line.canChange(Kind.FORECAST))
                .findAny()
                .map(line -> new AdjustmentTable.Subjects(
                        names(WorksheetColumn.WAREHOUSE),
                        names(WorksheetColumn.PRODUCT),
                        line.site.orElseThrow().review().history()));
    }

    /** Empty unless the result has a review that starts from today's stock. This reads the model's adjustments. */
    public static Optional<Worksheet> of(Result result) {
        Optional<CatalogueAnswer> catalogue = result.answer(CatalogueAnswer.class);
        String only = result.request().options().find(CommonOptions.PRODUCT).orElse("");
        List<ReviewedPlan> plans = catalogue
                .map(ReviewedPlan::of)
                .orElseGet(() -> result.answer(BestLevels.class).map(answer -> new ReviewedPlan(only, answer)).stream()
                        .toList());
        if (!ReviewedPlan.restOnStock(plans)) {
            return Optional.empty();
        }
        Map<String, Optional<ForecastSummary>> forecasts =
                new HashMap<>(Map.of(only, result.model().forecast()));
        catalogue.ifPresent(
                all -> all.products().forEach(product -> forecasts.put(product.name(), product.forecast())));
        Worksheet sheet = new Worksheet(
                result,
                plans,
                forecasts,
                catalogue.map(all -> ExceptionList.of(all, plans)).orElseGet(() -> ExceptionList.of(plans.get(0))));
        sheet.readAdjustments();
        return Optional.of(sheet);
    }

    private static List<WorksheetLine> linesOf(ReviewedPlan plan, Optional<ForecastSummary> forecast) {
        Map<String, WorksheetLine> own = new LinkedHashMap<>();
        plan.sites()
                .forEach(site -> own.put(site.stock().name(), new WorksheetLine(plan.product(), Optional.of(site))));
        Function<String, WorksheetLine> at =
                name -> own.computeIfAbsent(name, unreviewed -> new WorksheetLine(plan.product(), Optional.empty()));
        plan.answer()
                .orders()
                .orElse(List.of())
                .forEach(order -> at.apply(order.to()).planned.add(order));
        forecast.ifPresent(used -> used.warehouses().forEach(site -> at.apply(site.name()).isForecast = true));
        return new ArrayList<>(own.values());
    }

    private WorksheetLine lineOf(Concern concern) {
        List<WorksheetLine> own = byProduct.computeIfAbsent(concern.product(), unplanned -> new ArrayList<>());
        return own.stream()
                .filter(line -> line.warehouse().equals(concern.warehouse()))
                .findFirst()
                .orElseGet(() -> {
                    own.add(new WorksheetLine(concern.product(), Optional.empty()));
                    return own.get(own.size() - 1);
                });
    }

    private List<String> names(WorksheetColumn column) {
        return lines.stream()
                .map(column.words)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Those that any line has a use for. */
    public List<WorksheetColumn> columns() {
        return columns;
    }

    int decimals(WorksheetColumn column) {
        return decimals.getOrDefault(column, 0);
    }

    /** About the longest text that a column will hold, in a line or a group. */
    public String widest(WorksheetColumn column) {
        if (column.isNumeric()) {
            DoubleStream sizes = lines.stream()
                    .mapToDouble(column.number)
                    .filter(Double::isFinite)
                    .map(Math::abs);
            return Numbers.fixed(column.addsUp() ? sizes.sum() : sizes.max().orElse(0), decimals(column));
        }
        Stream<String> others = column == columns.get(0)
                ? lines.stream().map(WorksheetLine::supplier)
                : Stream.of(column == WorksheetColumn.EXCEPTIONS ? "Breaks a term, St" : "");
        return Stream.concat(lines.stream().map(column.words), others)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** A sentence on a column. */
    public String meaning(WorksheetColumn column) {
        return switch (column) {
            case COVER -> "The " + review.unit() + "s that the stock lasts at mean demand.";
            case RUNS_OUT -> "When stock and open orders end at mean demand, without today's order.";
            case FORECAST -> "The mean demand of a " + review.unit() + ", among those that the order must last.";
            case VALUE -> "The order at its ordering cost.";
            default -> column.title + ".";
        };
    }

    /** Why the lines may lack what was set by hand since the run; empty if they do not. */
    public String problem() {
        return problem;
    }

    /** Brings the lines up to date with the files. */
    public void readAdjustments() {
        Optional<AdjustmentTable> table = Optional.empty();
        problem = "";
        try {
            table = subjects.isPresent() ? Optional.of(table()) : table;
        } catch (IOException e) {
            problem = "The orders are the run's, without any later change. " + e.getMessage();
        }
        for (Map.Entry<String, List<WorksheetLine>> product : byProduct.entrySet()) {
            Optional<List<Adjustment>> own = table.map(all -> all.of(product.getKey()));
            product.getValue().forEach(line -> line.follow(own));
        }
        TermCheck.run(lines, isAlone());
    }

    /** Whether it shows one product of a catalogue. */
    private boolean isAlone() {
        return result.request().options().find(CommonOptions.PRODUCT).isPresent();
    }

    private AdjustmentTable table() throws IOException {
        return AdjustmentTable.read(result.request().model(), subjects.orElseThrow());
    }

    /** Why a cell of a column that can be edited cannot be; empty if it can. */
    public Optional<String> whyFixed(WorksheetLine line, WorksheetColumn column) {
        if (line.canChange(column.adjustment().orElseThrow())) {
            return Optional.empty();
        }
        if (line.scope().isEmpty()) {
            return Optional.of(
                    line.site.isEmpty()
                            ? "This line has no plan."
                            : "This result was saved without its terms. Run Again to change it.");
        }
        return Optional.of(
                subjects.isEmpty()
                        ? "Changes are kept as adjustments, which need a forecast. Give the model a history, and add: forecast auto"
                        : "The demand of " + line.warehouse() + " is not forecast, so this cannot be adjusted.");
    }

    /**
     * What the files need so that a cell holds what was typed. Nothing is written yet.
     *
     * @param typed blank to leave the cell to the plan again
     * @throws IOException with a sentence for the user
     */
    public List<FileChange> changesFor(WorksheetLine line, WorksheetColumn column, String typed) throws IOException {
        Optional<String> refusal = whyFixed(line, column);
        if (refusal.isPresent()) {
            throw new IOException(refusal.get());
        }
        double number = ColumnFilter.number(typed);
        if (!typed.isBlank() && !(number >= 0)) {
            throw new IOException("'" + typed.strip() + "' is no quantity. Write zero or more, such as 1200 or 12.5.");
        }
        Kind kind = column.adjustment().orElseThrow();
        List<Setting> settings = new ArrayList<>();
        for (int step = 0; step < (kind == Kind.ORDER ? 1 : line.periods()); step++) {
            // A forecast keeps its shape over the periods.
            double value = kind == Kind.FORECAST && line.forecast() > 0
                    ? Math.rint(100 * number * line.mean(step) / line.forecast()) / 100
                    : number;
            settings.add(new Setting(
                    line.product,
                    line.warehouse(),
                    line.period(step),
                    spelled(line, step),
                    kind,
                    typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Math.abs(value))));
        }
        return table().changesFor(settings);
    }

    /** A day or a number, since no table can mistake those. */
    private String spelled(WorksheetLine line, int step) {
        Periods history = subjects.orElseThrow().history;
        if (history.length().isEmpty()) {
            return Long.toString(line.period(step));
        }
        return line.label(step).matches("\\d{4}-\\d\\d-\\d\\d")
                ? line.label(step)
                : history.firstDay(line.period(step)).toString();
    }

    public List<WorksheetLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    public static long countOrders(List<WorksheetLine> some) {
        return some.stream().flatMap(WorksheetLine::orders).count();
    }

    /** The command line's table of orders, for some lines as they are now. */
    public DataTable orders(List<WorksheetLine> some) {
        List<DataTable> parts = some.stream()
                .filter(line -> line == some.get(0) || line.orders().findAny().isPresent())
                .map(line -> {
                    DataTable own =
                            OrderPage.csv(Optional.of(line.orders().toList())).data();
                    return line.product.isEmpty() ? own : own.forProduct(line.product);
                })
                .toList();
        return DataTable.joined(parts, part -> part);
    }

    /** What the planner should know before the orders leave, a sentence each. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        BiConsumer<String, Long> count = (what, number) -> Stream.of(what + ": " + Numbers.fixed(number, 0) + ".")
                .filter(any -> number > 0)
                .forEach(doubts::add);
        count.accept(
                "Orders that break a term",
                lines.stream().filter(line -> !line.breaches.isEmpty()).count());
        count.accept(
                "Orders that follow your changes only after Run Again",
                lines.stream().filter(WorksheetLine::needsRun).count());
        result.answer(CatalogueAnswer.class)
                .ifPresent(all -> count.accept(
                        "Products without a plan",
                        (long) all.products().size() - all.finished().size()));
        if (isAlone() && !Double.isNaN(review.budget()) && lines.stream().anyMatch(line -> line.isNew(Kind.ORDER))) {
            doubts.add("The budget was checked without the other products.");
        }
        Stream.of(problem).filter(text -> !text.isEmpty()).forEach(doubts::add);
        return doubts;
    }
}
