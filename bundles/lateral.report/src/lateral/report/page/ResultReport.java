package lateral.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.report.Findings;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.json.ResultFormat;
import lateral.run.Answer;
import lateral.run.Caveats;
import lateral.run.PlaceholderCosts;
import lateral.run.Rejection;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Costed;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.run.task.ProjectTask;
import lateral.run.transfer.RebalanceTask;

/**
 * Puts a task's own pages into the frame that all reports share: the title, the promise, the diagnostics and the run.
 *
 * @param <A> the task's type of answer
 */
public final class ResultReport<A extends Answer> {
    static final String SUMMARY = "Summary";

    private final TaskPages<A> own;
    private final Result result;
    private final Optional<A> answer;
    private final Optional<CataloguePages<A>> catalogue;

    private ResultReport(TaskPages<A> own, Result result) {
        this.own = own;
        this.result = result;
        answer = result.answer(own.task().answerType());
        catalogue = result.answer(CatalogueAnswer.class).map(all -> new CataloguePages<>(own, all));
    }

    public static ResultReport<?> of(Result result) {
        return new ResultReport<>(TaskRegistry.pagesOf(result.request().task()), result);
    }

    public static Document document(Findings findings) {
        Tone sound = findings.count(RunDiagnostic.Grade.WARNING) > 0 ? Tone.WARNING : Tone.ASSURANCE;
        Note tally = new Note(findings.status().isFailure() ? Tone.ERROR : sound, "Found " + findings.tally() + ".");
        return new Document(
                "Diagnostics",
                "lateral " + findings.command(),
                Optional.empty(),
                List.of(withoutAnswer(tally, findings.diagnostics())));
    }

    /** The answer alone, for a terminal, where diagnostics have a stream of their own. */
    public Document brief() {
        return document(answerPages(Set.of(SUMMARY)));
    }

    public Document whole() {
        // The workbench opens a catalogue on its products.
        List<Page> pages = answerPages(Set.of(SUMMARY, ProductReport.PAGE));
        if (result.hasAnswer() && !result.diagnostics().isEmpty()) {
            pages.add(Page.of("Diagnostics", diagnostics(result.diagnostics())));
        }
        RowsRead rows = new RowsRead(result.model().tables());
        pages.add(
                rows.tables().isEmpty() || rows.isNotable()
                        ? Page.of("Run", run())
                        : Page.of("Run", run(), rows.table()));
        return document(pages);
    }

    public Note promise() {
        Tone tone =
                switch (result.status()) {
                    case OPTIMAL, EXACT, OK -> Tone.ASSURANCE;
                    case ESTIMATED -> Tone.PLAIN;
                    case BOUNDED, PARTIAL, STOPPED -> Tone.WARNING;
                    case INVALID_MODEL, INVALID_REQUEST, FAULT -> Tone.ERROR;
                };
        // Only stored results have both.
        if (result.status() == RunStatus.BOUNDED
                && result.diagnostics().stream().anyMatch(found -> found.code().equals(Caveats.TERMS_LEFT_OUT))) {
            return new Note(
                    tone,
                    "Only a lower bound: this task leaves out the charges, limits and packs of transfers, which can only add to the cost.");
        }
        String excuse = result.status() == RunStatus.STOPPED
                ? "Stopped before there was an answer."
                : "There is no answer, because of " + Findings.of(result).tally() + ".";
        // Transfers before demand give leftovers no value, even where periods repeat.
        Horizon valued = result.request().task() instanceof RebalanceTask
                ? Horizon.SINGLE
                : result.model().horizon();
        String proviso = result.model()
                .forecast()
                .filter(any -> !(result.request().task() instanceof ProjectTask))
                .map(forecast -> ForecastPage.proviso(forecast, valued))
                .orElse("");
        boolean madeUp = result.hasAnswer()
                && tone != Tone.ERROR
                && PlaceholderCosts.among(result.diagnostics()).isPresent();
        return new Note(
                madeUp ? Tone.WARNING : tone,
                answer.map(found -> own.promise(found, result) + proviso)
                        .or(() -> catalogue.map(CataloguePages::promise))
                        .map(promise -> madeUp ? "On placeholder costs, so not a plan to act on. " + promise : promise)
                        .orElse(excuse));
    }

    /** The one table that CSV has. */
    public DataTable data() {
        return answer.map(found -> own.csv(found, result).data())
                .or(() -> catalogue.map(pages -> pages.data(result)))
                .orElseGet(() -> CsvTable.of(result.diagnostics()).data());
    }

    /**
     * One of the task's other tables.
     *
     * @throws Rejection if there is none of that name
     */
    public DataTable data(String name) {
        Function<A, CsvTable<?>> table = tableOf(own, name);
        return answer.map(found -> table.apply(found).data())
                .or(() -> catalogue.map(pages -> pages.joined((found, product) -> table.apply(found))))
                .orElseGet(this::data);
    }

    /** @throws Rejection if the task has no table of that name */
    public static void requireTable(Task<?> task, String name) {
        tableOf(TaskRegistry.pagesOf(task), name);
    }

    private static <A extends Answer> Function<A, CsvTable<?>> tableOf(TaskPages<A> pages, String name) {
        Map<String, Function<A, CsvTable<?>>> tables = pages.otherTables();
        if (!tables.containsKey(name)) {
            throw Rejection.usage(pages.task().name() + " has no table '" + name + "'. "
                    + (tables.isEmpty()
                            ? "It has only one, which needs no --table."
                            : "It has " + String.join(", ", new TreeSet<>(tables.keySet())) + "."));
        }
        return Objects.requireNonNull(tables.get(name));
    }

    /** A plan on made-up costs looks like any other, so that is said before the first figure of these pages. */
    private List<Page> answerPages(Set<String> readFirst) {
        List<Block> caveat =
                PlaceholderCosts.among(result.diagnostics()).filter(sentence -> result.hasAnswer()).stream()
                        .<Block>map(sentence -> new Note(Tone.WARNING, sentence))
                        .toList();
        List<Page> pages = plainPages();
        pages.replaceAll(page -> readFirst.contains(page.title())
                ? new Page(
                        page.title(),
                        Stream.concat(caveat.stream(), page.blocks().stream()).toList())
                : page);
        return pages;
    }

    private List<Page> plainPages() {
        List<Page> pages = new ArrayList<>();
        if (catalogue.isPresent()) {
            pages.addAll(catalogue.get().pages(result, promise()));
            return pages;
        }
        if (answer.isEmpty()) {
            pages.add(withoutAnswer(promise(), result.diagnostics()));
            return pages;
        }
        List<Block> summary = new ArrayList<>(List.of(new Headlines(own.headlines(answer.get(), result)), promise()));
        Exactness.caveat(result).ifPresent(found -> summary.add(new Note(Tone.WARNING, found.message())));
        result.diagnostics().stream()
                .filter(found -> Caveats.OF_THE_FIGURES.contains(found.code())
                        && found.severity() == RunDiagnostic.Grade.WARNING)
                .forEach(found -> summary.add(new Note(Tone.WARNING, found.message())));
        summary.addAll(own.summary(answer.get(), result));
        pages.add(new Page(SUMMARY, summary));
        pages.addAll(own.pages(answer.get(), result));
        result.model()
                .forecast()
                .filter(any -> !(result.request().task() instanceof ProjectTask))
                .map(ForecastPage::of)
                .ifPresent(page -> pages.add(Math.min(2, pages.size()), page));
        return pages;
    }

    private static Page withoutAnswer(Note verdict, List<RunDiagnostic> diagnostics) {
        return diagnostics.isEmpty() ? Page.of(SUMMARY, verdict) : Page.of(SUMMARY, verdict, diagnostics(diagnostics));
    }

    private Document document(List<Page> pages) {
        RowsRead rows = new RowsRead(result.model().tables());
        if (rows.isNotable()) {
            pages.set(
                    0,
                    new Page(
                            pages.get(0).title(),
                            Stream.concat(pages.get(0).blocks().stream(), Stream.of(rows.table()))
                                    .toList()));
        }
        List<String> subtitle =
                new ArrayList<>(List.of(own.subject(result.request().options())
                        + result.answer(CatalogueAnswer.class)
                                .map(CatalogueAnswer::forecastPeriod)
                                .orElseGet(result::forecastPeriod)
                                .map(period -> " for " + period)
                                .orElse("")));
        result.request().options().find(CommonOptions.PRODUCT).ifPresent(name -> subtitle.add("product " + name));
        result.answer(CatalogueAnswer.class)
                .ifPresent(all -> subtitle.add(Numbers.count(all.products().size(), "product")));
        result.answer(Costed.class)
                .map(found -> found.warehouses().size())
                .ifPresent(count -> subtitle.add(Numbers.count(count, "warehouse")));
        result.request().overrides().forEach((name, value) -> subtitle.add(name + " = " + Numbers.exact(value)));
        return new Document(
                result.model().title(),
                String.join(", ", subtitle),
                result.model().historySummary(),
                pages);
    }

    private static Table diagnostics(List<RunDiagnostic> diagnostics) {
        return new TableBuilder<>("Diagnostics", diagnostics)
                .at(RunDiagnostic::position)
                .text("Severity", found -> found.severity().label())
                .text("Place", found -> found.file().getFileName() + (found.line() > 0 ? ":" + found.line() : ""))
                .text("Message", RunDiagnostic::message)
                .text("Code", RunDiagnostic::code)
                .build();
    }

    /** Files go by their names alone, since a report travels to people who have other folders. */
    private Table run() {
        OptionValues options = result.request().options();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Command", own.task().name());
        facts.put(
                "Files",
                result.model().files().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", ")));
        result.request().overrides().forEach((name, value) -> facts.put("Parameter " + name, Numbers.exact(value)));
        facts.put("Horizon", ResultFormat.horizon(result.model().horizon()));
        result.answer().ifPresent(found -> facts.put("Method", found.accuracy().method()));
        facts.put("Status", result.status().label());
        result.answer()
                .ifPresent(found -> found.accuracy()
                        .lowerBound()
                        .ifPresent(bound -> facts.put("Lower bound", Numbers.cost(bound))));
        facts.put("Seed", options.get(CommonOptions.SEED).toString());
        options.find(CommonOptions.TOLERANCE).ifPresent(tolerance -> facts.put("Tolerance", Numbers.exact(tolerance)));
        options.find(CommonOptions.TIME_LIMIT)
                .ifPresent(seconds -> facts.put("Time limit", Numbers.exact(seconds) + " s"));
        facts.values().removeIf(String::isEmpty);
        return new TableBuilder<>("Run", List.copyOf(facts.entrySet()))
                .text("Item", Map.Entry::getKey)
                .text("Value", Map.Entry::getValue)
                .build();
    }
}
