package lateral.ui.internal.sales;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.run.ModelDraft;
import lateral.tables.HistoryGuess;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TableProblem;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.FileField;
import lateral.ui.internal.sheet.LatestReading;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The third page: the files that go with the sales, and how each will be read. */
final class StockPage extends WizardPage {
    private static final int TYPING_MILLISECONDS = 350;
    private static final int GAP = 18;

    /** @param account says how the file is read or, without one, what it is for */
    private record Slot(FileField field, Label account, String purpose) {}

    private final SalesReading sales;
    private final LatestReading reading = new LatestReading();
    private final Map<Kind, Slot> slots = new EnumMap<>(Kind.class);
    private Optional<ModelDraft> guessedFor = Optional.empty();
    private List<TableGuess> tables = List.of();
    private List<String> otherSites = List.of();
    private Runnable listener = () -> {};

    StockPage(SalesReading sales) {
        super("stock", "Stock and orders", Icons.WIZARD.descriptor());
        this.sales = sales;
        setDescription("Add the files that you have, as your system exports them. Each can be left out.");
    }

    /** Those of the files that could be read. */
    List<TableGuess> tables() {
        return tables;
    }

    /** The sites that the stock has and the sales lack, among which a depot is likely to be. */
    List<String> otherSites() {
        return otherSites;
    }

    void onChange(Runnable changed) {
        listener = changed;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(page);
        setControl(page);
        Composite form = Fields.row(page, 2);
        addSlot(form, Kind.STOCK, "&Stock on hand:", "Without it, the shelves start empty.");
        addSlot(form, Kind.ORDERS, "&Open orders:", "Without it, nothing is on its way.");
        addSlot(
                form,
                Kind.PRODUCTS,
                "&Products:",
                "A list with prices, lead times or case sizes gives each product its own.");
        sales.onChange(() -> {
            if (!readable().equals(guessedFor)) {
                guess();
            }
        });
        page.addListener(SWT.Dispose, event -> reading.abandon());
    }

    private void addSlot(Composite form, Kind kind, String label, String purpose) {
        Fields.label(form, label);
        FileField field = new FileField(Fields.row(form, 2), Optional.empty(), sales::path, changed -> guess());
        Fields.label(form, "");
        Label account = Fields.sentence(form, purpose);
        GridDataFactory.swtDefaults().span(2, 1).hint(0, GAP).applyTo(new Label(form, SWT.NONE));
        slots.put(kind, new Slot(field, account, purpose));
    }

    private Optional<ModelDraft> readable() {
        return sales.draft().filter(draft -> sales.summary().isPresent());
    }

    /** Keys are found by the names in the sales, so a change to either file calls for a new guess. */
    private void guess() {
        reading.abandon();
        guessedFor = readable();
        Map<Kind, Path> files = new EnumMap<>(Kind.class);
        slots.forEach((kind, slot) -> slot.field.file().ifPresent(file -> files.put(kind, file)));
        show(Map.of(), List.of());
        guessedFor
                .filter(draft -> !files.isEmpty())
                .ifPresent(draft -> reading.start(
                        "Reading the stock and the orders",
                        TYPING_MILLISECONDS,
                        (progress, publish) -> publish.accept(read(files, draft, progress)),
                        () -> {}));
    }

    /** Returns the step that shows what was found. */
    private Runnable read(Map<Kind, Path> files, ModelDraft draft, Progress progress) {
        Map<Kind, Reading<TableGuess>> found = new EnumMap<>(Kind.class);
        Reading<HistoryGuess> history = HistoryGuess.described(draft.sales(), draft.options(), progress);
        files.forEach((kind, file) -> found.put(
                kind,
                history.value()
                        .map(names -> TableGuess.of(kind, TableFile.of(file), names, progress))
                        .orElseGet(() -> new Reading<>(Optional.empty(), history.problems()))));
        List<String> sites = Optional.ofNullable(found.get(Kind.STOCK))
                .flatMap(Reading::value)
                .flatMap(stock -> history.value().map(names -> stock.otherSites(names, progress)))
                .orElse(List.of());
        return () -> show(found, sites);
    }

    private void show(Map<Kind, Reading<TableGuess>> found, List<String> sites) {
        otherSites = sites;
        tables =
                found.values().stream().flatMap(table -> table.value().stream()).toList();
        slots.forEach((kind, slot) -> slot.account.setText(Workbench.literal(
                Optional.ofNullable(found.get(kind)).map(StockPage::account).orElseGet(() -> waiting(slot)))));
        setMessage(
                tables.size() < found.size() ? "A file cannot be read. Choose another, or leave it out." : null, ERROR);
        setPageComplete(tables.size()
                == slots.values().stream().filter(slot -> !slot.field.isBlank()).count());
        ((Composite) getControl()).layout(true, true);
        listener.run();
    }

    private String waiting(Slot slot) {
        if (slot.field.isBlank()) {
            return slot.purpose;
        }
        if (slot.field.file().isEmpty()) {
            return FileField.MISSING;
        }
        return guessedFor.isPresent() ? "Reading…" : "It is read once the sales can be read.";
    }

    private static String account(Reading<TableGuess> table) {
        return String.join(
                "\n",
                table.value()
                        .map(TableGuess::reasons)
                        .orElseGet(() -> table.problems().stream()
                                .filter(problem -> problem.severity() == TableProblem.Severity.ERROR)
                                .map(TableProblem::message)
                                .limit(1)
                                .toList()));
    }
}
