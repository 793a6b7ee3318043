package lateral.run.adjust;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.Adjustment;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.Periods;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.resolve.ModelRewrite;
import lateral.dsl.syntax.Spelling;
import lateral.tables.AdjustmentRow;
import lateral.tables.InspectedSheet;
import lateral.tables.Names;
import lateral.tables.Reading;
import lateral.tables.RowFilter;
import lateral.tables.TableFile;
import lateral.tables.TableInspection;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;
import lateral.tables.TableReader;

/**
 * A model's adjustments as its files now have them. The message of every exception is a sentence for the user.
 */
public final class AdjustmentTable {

    /** What the rows can be about. */
    public static final class Subjects {
        private final Names warehouses;
        private final Names products;
        public final Periods history;

        /** @param products none for a model without them */
        public Subjects(List<String> warehouses, List<String> products, Periods history) {
            this.warehouses = new Names(warehouses);
            this.products = new Names(products);
            this.history = history;
        }
    }

    /**
     * One value of one period.
     *
     * @param product empty in a model without products
     * @param label what the table is to call the period
     * @param value empty to take it away
     */
    public record Setting(
            String product, String warehouse, long period, String label, Kind kind, OptionalDouble value) {

        private ProductAdjustment with(double amount) {
            return new ProductAdjustment(product, new Adjustment(period, period, Optional.of(warehouse), kind, amount));
        }
    }

    /** @param product empty for all */
    private record ProductAdjustment(String product, Adjustment adjustment) {}

    private final StoredText model;
    private final Subjects subjects;
    private final Optional<TableFile> source;
    private final Optional<InspectedSheet> sheet;

    /** Each with the line that it stands in. */
    private final Map<ProductAdjustment, Integer> lines;

    private final Map<String, List<Adjustment>> byProduct = new HashMap<>();

    private AdjustmentTable(StoredText model, Subjects subjects, Optional<TableFile> source) throws IOException {
        this.model = model;
        this.subjects = subjects;
        this.source = source;
        if (source.isPresent()) {
            TableInspection inspection = new TableInspection(source.get().path(), Progress.NONE, cells -> {});
            lines = rows(
                    source.get(), inspection.progress(), source.get().path().getFileName() + " cannot be read. ");
            sheet = inspection.sheets().stream().findFirst();
        } else {
            lines = Map.of();
            sheet = Optional.empty();
        }
        lines.keySet()
                .forEach(row -> byProduct
                        .computeIfAbsent(row.product, first -> new ArrayList<>())
                        .add(row.adjustment));
    }

    public static AdjustmentTable read(Path file, Subjects subjects) throws IOException {
        StoredText model = StoredText.read(file).orElseThrow(() -> new IOException(file + " is not text."));
        try {
            return new AdjustmentTable(
                    model,
                    subjects,
                    ModelTables.of(model.text()).stream()
                            .filter(use -> use.kind() == TableKind.ADJUSTMENTS)
                            .findFirst()
                            .map(use -> use.applyTo(TableFile.of(
                                    files(file.resolveSibling(use.path().replace('\\', '/')))))));
        } catch (InvalidPathException e) {
            throw new IOException("This system cannot use the path of the model's adjustments.", e);
        }
    }

    private static List<Path> files(Path named) {
        String name = String.valueOf(named.getFileName());
        List<Path> matches = TableFile.isPattern(name) ? TableFile.matching(named.resolveSibling(""), name) : List.of();
        return matches.isEmpty() ? List.of(named) : matches;
    }

    private Map<ProductAdjustment, Integer> rows(TableFile file, Progress progress, String failure) throws IOException {
        Reading<List<AdjustmentRow>> reading =
                TableReader.adjustments(file, subjects.warehouses, subjects.products, subjects.history, progress);
        Map<ProductAdjustment, Integer> found = new LinkedHashMap<>();
        for (AdjustmentRow row : reading.value()
                .orElseThrow(() -> new IOException(failure
                        + reading.problems().stream()
                                .filter(problem -> problem.severity() == Severity.ERROR)
                                .map(TableProblem::message)
                                .findFirst()
                                .orElse("")))) {
            found.put(
                    new ProductAdjustment(
                            name(subjects.products, row.product()).orElse(""),
                            new Adjustment(
                                    row.periods().first(),
                                    row.periods().last(),
                                    name(subjects.warehouses, row.warehouse()),
                                    row.kind(),
                                    row.value().value())),
                    row.value().position().line());
        }
        return found;
    }

    private static Optional<String> name(Names names, OptionalInt number) {
        return number.stream().mapToObj(names::get).findFirst();
    }

    /** Those that hold for all products, and then its own. */
    public List<Adjustment> of(String product) {
        return Stream.of("", product)
                .distinct()
                .flatMap(key -> byProduct.getOrDefault(key, List.of()).stream())
                .toList();
    }

    /** Writes nothing yet. The changed table has been read back, and says just what it should. A change to the model comes last. */
    public List<FileChange> changesFor(List<Setting> settings) throws IOException {
        StoredText table = source.isPresent() ? existing(source.get()) : fresh();
        CsvDraft draft = CsvDraft.of(
                table.text(), sheet.map(cells -> cells.line(cells.headerRow())).orElse(1));
        Set<ProductAdjustment> expected = new HashSet<>(lines.keySet());
        for (Setting setting : settings) {
            Optional<ProductAdjustment> earlier = earlier(setting);
            earlier.ifPresent(expected::remove);
            if (setting.value.isPresent()) {
                expected.add(setting.with(setting.value.getAsDouble()));
                int line = earlier.map(lines::get).orElseGet(() -> addRow(draft, setting));
                draft.set(line, column(draft, word(setting.kind)), spelled(setting.value.getAsDouble(), draft));
            } else {
                earlier.ifPresent(row -> clear(draft, lines.getOrDefault(row, 0), setting.kind));
            }
        }
        if (expected.equals(lines.keySet())) {
            return List.of();
        }
        FileChange change = table.changedTo(draft.text());
        verify(change, expected);
        String statement =
                "adjustments from " + Spelling.quote(table.file().getFileName().toString());
        return source.isPresent()
                ? List.of(change)
                : List.of(
                        change,
                        model.changedTo(new ModelRewrite(model.text())
                                .put("adjustments", statement)
                                .text()));
    }

    private static StoredText existing(TableFile table) throws IOException {
        return StoredText.read(table.path())
                .filter(text -> table.paths().size() == 1
                        && Arrays.equals(
                                text.encoding().encode(text.text()),
                                text.bytes().orElseThrow()))
                .orElseThrow(() ->
                        new IOException("Lateral writes adjustments only into a single CSV file, and cannot change "
                                + table.path().getFileName() + ". Make the change there, or save the table as one."));
    }

    private StoredText fresh() {
        String stem = model.file().getFileName().toString().replaceFirst("\\.inv$", "") + "-adjustments";
        Path file = model.file().resolveSibling(stem + ".csv");
        for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
            file = file.resolveSibling(stem + "-" + number + ".csv");
        }
        return StoredText.fresh(
                file, "period," + (subjects.products.size() > 0 ? "product," : "") + "warehouse,forecast,order\n");
    }

    /** The row that has this value now. One that says more cannot be changed, and a second row would contradict it. */
    private Optional<ProductAdjustment> earlier(Setting setting) throws IOException {
        Optional<ProductAdjustment> found = lines.keySet().stream()
                .filter(row -> (row.product.isEmpty() || row.product.equals(setting.product))
                        && row.adjustment.kind() == setting.kind
                        && row.adjustment.covers(setting.period, setting.warehouse)
                        && (setting.kind == Kind.ORDER
                                || row.adjustment.warehouse().isPresent()))
                .findFirst();
        if (found.isPresent()
                && !found.get().equals(setting.with(found.get().adjustment.value()))) {
            throw new IOException("Line " + lines.get(found.get()) + " of "
                    + source.orElseThrow().path().getFileName() + " sets this " + word(setting.kind)
                    + " together with others. Change it there.");
        }
        return found;
    }

    private int addRow(CsvDraft draft, Setting setting) {
        int line = draft.addRow();
        source.stream()
                .flatMap(table -> table.clauses().where().stream())
                .filter(RowFilter::equal)
                .forEach(filter -> draft.set(line, draft.column(filter.column()), filter.value()));
        draft.set(line, column(draft, "period"), setting.label);
        if (!setting.product.isEmpty()) {
            draft.set(line, column(draft, "product"), setting.product);
        }
        draft.set(line, column(draft, "warehouse"), setting.warehouse);
        return line;
    }

    /** A row with a remark keeps that, and loses only its value. */
    private void clear(CsvDraft draft, int line, Kind kind) {
        List<String> cells = draft.cells(line);
        if (IntStream.range(0, cells.size())
                .allMatch(column -> cells.get(column).isBlank()
                        || sheet.orElseThrow().use(column).isPresent())) {
            draft.remove(line);
        } else {
            draft.set(line, column(draft, word(kind)), "");
        }
    }

    private int column(CsvDraft draft, String use) {
        return sheet.flatMap(cells -> cells.columns(use).stream().findFirst()).orElseGet(() -> draft.column(use));
    }

    private static String word(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Never with three decimals, which could be thousands. Semicolons go with a decimal comma, unless the table has points. */
    private String spelled(double value, CsvDraft draft) {
        String text =
                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().replaceFirst("(?<=\\.\\d{3})$", "0");
        boolean points = Stream.of(Kind.values())
                .flatMap(kind -> sheet.stream()
                        .flatMap(cells -> cells.columns(word(kind)).stream()
                                .flatMap(column -> cells.values(column, cells.rowCount()).stream())))
                .anyMatch(cell -> cell.matches("\\d*\\.\\d\\d?"));
        return draft.separator.equals(";") && !points ? text.replace('.', ',') : text;
    }

    private void verify(FileChange change, Set<ProductAdjustment> expected) throws IOException {
        String failure =
                "The change does not fit the layout of " + change.file().getFileName() + ". Make it there. ";
        Path trial = Files.createTempFile("lateral-adjustments", ".csv");
        try {
            Files.write(trial, change.after().orElseThrow());
            TableFile like = source.orElse(TableFile.of(trial));
            TableFile copy = new TableFile(
                    List.of(trial), like.sheet(), like.encoding(), like.columns(), like.clauses(), like.held());
            if (!rows(copy, Progress.NONE, failure).keySet().equals(expected)) {
                throw new IOException(failure.strip());
            }
        } finally {
            Files.delete(trial);
        }
    }
}
