package lateral.ui.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.report.document.Note;
import lateral.run.TablePreview;
import lateral.tables.InspectedSheet;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.sales.SalesWizard;
import lateral.ui.internal.sheet.SheetView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What the table viewer shows above the cells: how the file is read, what can be done with it, and its sheets. */
final class TablePage {
    private static final int MOST_PROBLEMS = 3;

    private final Composite parent;
    private final Look look;
    private final Path file;
    private final Optional<InspectedSheet> sheet;
    private final Composite top;
    private final Composite tools;
    private final Label account;

    /** @param edit opens the file where it can be changed */
    TablePage(Composite parent, Look look, Path file, Optional<InspectedSheet> sheet, Runnable edit) {
        this.parent = parent;
        this.look = look;
        this.file = file;
        this.sheet = sheet;
        top = look.row(parent, 1);
        GridLayoutFactory.fillDefaults().margins(Look.MARGIN, 12).spacing(0, 6).applyTo(top);
        Composite heading = look.row(top, 2);
        look.text(heading, String.valueOf(file.getFileName()), look.title, look.ink);
        tools = look.toolBar(heading);
        account = look.text(top, "", look.plain, look.muted);
        if (Editors.isText(file)) {
            look.tool(tools, Icons.TEXT, "Edit as Text", "Open the text editor at this line", edit);
        } else {
            look.tool(tools, Icons.TEXT, "Edit", "Open the file in the system's program for it", edit);
        }
    }

    void showReading(Runnable stop) {
        account.setText("Reading…");
        look.tool(tools, Icons.STOP, "Stop Reading", "Show only the cells", stop);
    }

    void showStopped(Runnable again) {
        account.setText("Reading was stopped, so nothing is marked.");
        look.tool(tools, Icons.RUN, "Read Again", "Find the columns and the bad cells", again);
    }

    void showOutcome(TablePreview preview) {
        boolean read = sheet.filter(InspectedSheet::isRead).isPresent();
        account.setText(Workbench.literal(howRead(preview, read)
                + sheet.flatMap(preview::summaryOf).map(line -> " " + line).orElse("")));
        preview.model()
                .ifPresent(model -> look.tool(
                        tools,
                        Icons.MODEL,
                        "Model",
                        "Open the model that reads this table",
                        () -> Editors.open(model)));
        if (preview.model().isEmpty() && read) {
            addOffer();
        } else if (sheet.isPresent() && (!read || preview.summaryOf(sheet.get()).isPresent())) {
            look.tool(tools, Icons.SALES, "New Model", "Write a new model for these sales", this::openWizard);
        }
        preview.problems().stream()
                .filter(problem ->
                        problem.severity() != Severity.INFO && (preview.model().isPresent() || read || sheet.isEmpty()))
                .limit(MOST_PROBLEMS)
                .forEach(problem -> look.note(
                        top,
                        new Note(
                                problem.severity() == Severity.ERROR ? Note.Tone.ERROR : Note.Tone.WARNING,
                                problem.message())));
    }

    private String howRead(TablePreview preview, boolean read) {
        if (sheet.isEmpty()) {
            return "The file cannot be shown as a table.";
        }
        if (preview.model().isPresent()) {
            Path model = preview.model().get().getFileName();
            return read || preview.sheets().size() == 1
                    ? "As " + model + " reads it."
                    : model + " does not read this sheet.";
        }
        if (read) {
            return "The layout and the columns are guessed.";
        }
        return preview.draft().isPresent()
                ? "The sales seem to be on another sheet."
                : "No model reads this table, and it does not look like past sales.";
    }

    private void addOffer() {
        Composite offer = look.box(top, 2, look.tint(look.accent, 0.14));
        look.text(
                offer,
                "No model reads these sales yet. Lateral can write one, and plan from it.",
                look.plain,
                look.ink);
        Button start = new Button(offer, SWT.PUSH);
        start.setText("New Model from This File...");
        start.addListener(SWT.Selection, event -> openWizard());
    }

    private void openWizard() {
        TableFile sales = TableFile.of(file);
        SalesWizard.open(Optional.of(sheet.map(InspectedSheet::name)
                .filter(name -> !name.isEmpty())
                .map(sales::withSheet)
                .orElse(sales)));
    }

    /** @param onTurn told the name of the sheet that the user picks */
    Optional<SheetView> addSheet(List<InspectedSheet> all, Consumer<String> onTurn) {
        if (all.size() > 1) {
            CTabFolder tabs = look.tabs(parent);
            for (InspectedSheet each : all) {
                new CTabItem(tabs, SWT.NONE).setText(Workbench.literal(each.name()));
            }
            tabs.setSelection(sheet.map(all::indexOf).orElse(0));
            tabs.addListener(
                    SWT.Selection,
                    event -> onTurn.accept(all.get(tabs.getSelectionIndex()).name()));
            GridDataFactory.fillDefaults()
                    .hint(SWT.DEFAULT, 4)
                    .grab(true, false)
                    .applyTo(tabs);
        }
        return sheet.map(shown -> new SheetView(parent, look, shown));
    }
}
