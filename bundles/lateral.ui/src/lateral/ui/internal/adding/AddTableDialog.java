package lateral.ui.internal.adding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.run.AdditionPreview;
import lateral.run.TableAddition;
import lateral.tables.InspectedSheet;
import lateral.tables.TableFile;
import lateral.tables.TableGuess.Kind;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.FileField;
import lateral.ui.internal.form.ModelPreview;
import lateral.ui.internal.form.SheetFrame;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows a table as a model would read it, how many rows match, and what would be written. */
final class AddTableDialog extends TitleAreaDialog {
    private static final int SHEET_HEIGHT = 420;
    private static final int TEXT_HEIGHT = 125;
    private static final int ACCOUNT_WIDTH = 340;

    /** In the order of {@link Kind}. */
    private static final List<String> KINDS =
            List.of("Products", "Stock on hand", "Open orders", "Suppliers", "Promotions or holidays");

    private final Path model;
    private final TableReading reading;
    private final Consumer<AdditionPreview> onAdd;
    private Optional<Path> file;
    private Optional<AdditionForm> form = Optional.empty();
    private Runnable rebuild = () -> {};
    private Runnable refresh = () -> {};

    AddTableDialog(Path model, String text, Optional<Path> file, Consumer<AdditionPreview> onAdd) {
        super(Workbench.shell());
        this.model = model;
        this.file = file;
        this.onAdd = onAdd;
        reading = new TableReading(model, text, () -> rebuild.run(), () -> refresh.run());
        setShellStyle(getShellStyle() | SWT.RESIZE);
        setHelpAvailable(false);
        setBlockOnOpen(false);
    }

    @Override
    public void create() {
        super.create();
        getShell().setText(AddTable.TITLE);
        getShell().addListener(SWT.Dispose, event -> reading.close());
        setTitle(Workbench.literal("Add a table to " + model.getFileName()));
        setTitleImage(JFaceResources.managerFor(getShell()).create(Icons.WIZARD.descriptor()));
        getButton(IDialogConstants.OK_ID).setText("&Add");
        reading.guess(file.map(TableFile::of), Optional.empty());
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Fields.keepNativeLook(parent.getShell());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite page = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(page);
        Runnable showChoice = addChoice(Fields.row(page, 4));
        Composite fields = Fields.row(page, 1);
        SheetFrame sheet =
                new SheetFrame(page, SHEET_HEIGHT, "A CSV file or an Excel workbook, as your system exports it.");
        Composite footer = Fields.row(page, 2);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, TEXT_HEIGHT).applyTo(footer);
        Label account = Fields.sentence(footer, "");
        GridDataFactory.fillDefaults().hint(ACCOUNT_WIDTH, 0).applyTo(account);
        ModelPreview written = new ModelPreview(footer);
        rebuild = () -> {
            Stream.of(fields.getChildren()).forEach(Control::dispose);
            form = reading.addition().map(guess -> new AdditionForm(fields, reading, () -> refresh.run()));
        };
        refresh = () -> {
            showChoice.run();
            reading.current().ifPresent(preview -> form.ifPresent(shown -> shown.show(preview)));
            sheet.show(reading.preview().flatMap(AdditionPreview::sheet));
            account.setText(Workbench.literal(
                    reading.isRunning()
                            ? "Reading…"
                            : reading.current().map(AddTableDialog::account).orElse("")));
            written.show(reading.preview().map(AdditionPreview::written).orElse(""));
            showMessage();
            page.layout(true, true);
        };
        return area;
    }

    /** The file, its kind and its sheet. Returns the step that shows what was found for them. */
    private Runnable addChoice(Composite line) {
        Fields.label(line, "&Table:");
        new FileField(Fields.row(line, 2), file, () -> Optional.of(model), field -> {
            file = field.file();
            reading.guess(file.map(TableFile::of), Optional.empty());
        });
        Fields.label(line, "&Holds:");
        Combo kinds = Fields.choice(line, KINDS);
        kinds.setLayoutData(new GridData());
        kinds.deselectAll();
        Label label = Fields.label(line, "&Sheet:");
        Combo sheets = Fields.choice(line, List.of());

        Supplier<Optional<Kind>> kind = () -> Optional.of(kinds.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(index -> Kind.values()[index]);
        kinds.addListener(SWT.Selection, event -> reading.guess(file.map(TableFile::of), kind.get()));
        sheets.addListener(
                SWT.Selection,
                event -> reading.guess(file.map(path -> TableFile.of(path).withSheet(sheets.getText())), kind.get()));
        return () -> {
            reading.addition()
                    .ifPresent(addition -> kinds.select(addition.kind().ordinal()));
            if (reading.addition().isEmpty() && !reading.isRunning()) {
                kinds.deselectAll();
            }
            List<String> names = reading.preview().stream()
                    .flatMap(preview -> preview.sheets().stream())
                    .map(InspectedSheet::name)
                    .toList();
            sheets.setItems(names.toArray(String[]::new));
            reading.preview()
                    .flatMap(AdditionPreview::sheet)
                    .ifPresent(sheet -> sheets.select(names.indexOf(sheet.name())));
            Look.setShown(label, names.size() > 1);
            Look.setShown(sheets, names.size() > 1);
        };
    }

    private static String account(AdditionPreview preview) {
        TableAddition addition = preview.addition();
        return Stream.of(
                        Stream.of(preview.account()),
                        addition.model().table(addition.kind()).stream()
                                .map(old -> "It takes the place of " + old.path() + "."),
                        addition.guesses().stream())
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private void showMessage() {
        Optional<AdditionPreview> preview = reading.current();
        Optional<String> error =
                form.flatMap(AdditionForm::mistake).or(() -> preview.flatMap(AdditionPreview::refusal));
        Optional<String> warning =
                preview.map(found -> String.join("\n", found.warnings())).filter(all -> !all.isEmpty());
        if (error.or(() -> warning).isPresent()) {
            setMessage(
                    error.or(() -> warning).orElseThrow(),
                    error.isPresent() ? IMessageProvider.ERROR : IMessageProvider.WARNING);
        } else if (reading.addition().isPresent() || reading.isRunning()) {
            setMessage(
                    "Check the columns, and correct them if need be. Add writes the lines at the bottom into the model.");
        } else {
            setMessage(
                    file.isEmpty()
                            ? "Choose a file of stock, open orders, products, suppliers or promotions."
                            : "Say what the table holds.",
                    IMessageProvider.INFORMATION);
        }
        getButton(IDialogConstants.OK_ID).setEnabled(preview.isPresent() && error.isEmpty());
    }

    @Override
    protected void okPressed() {
        AdditionPreview added = reading.current().orElseThrow();
        super.okPressed();
        onAdd.accept(added);
    }
}
