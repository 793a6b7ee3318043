package lateral.ui.internal.sales;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.SheetFrame;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A page whose fields say how to read the sales file, above the file as it is read that way. */
abstract class PreviewPage extends WizardPage {

    private static final int PREVIEW_HEIGHT = 370;

    final SalesReading sales;

    private Runnable refresh = () -> {};

    PreviewPage(String title, String description, SalesReading sales) {
        super(title, title, Icons.WIZARD.descriptor());
        this.sales = sales;
        setDescription(description);
    }

    abstract void addFields(Composite parent);

    /** What the user has yet to fill in before the file can be read. */
    abstract Optional<String> missing();

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(page);
        setControl(page);
        addFields(page);
        SheetFrame frame = new SheetFrame(
                page,
                PREVIEW_HEIGHT,
                "A CSV file or an Excel workbook with past sales:\na row for each sale, for each period, or for each warehouse.");
        Composite footer = Fields.row(page, 2);
        Label summary = Fields.sentence(footer, "");
        Button stop = new Button(footer, SWT.PUSH);
        stop.addListener(SWT.Selection, event -> {
            if (sales.isRunning()) {
                sales.stop();
            } else {
                sales.resume();
            }
        });
        refresh = () -> {
            summary.setText(Workbench.literal(account()));
            stop.setText(sales.isRunning() ? "Stop Reading" : "Read Again");
            stop.setVisible(sales.file().isPresent());
            frame.show(sales.sheet());
            showMessage();
            page.layout(true, true);
        };
        sales.onChange(refresh);
        refresh.run();
    }

    /** After a change to the fields that leads to no new reading. */
    final void refresh() {
        refresh.run();
    }

    private String account() {
        if (sales.isRunning()) {
            return sales.summary().map(line -> line + " Checking each product…").orElse("Reading…");
        }
        if (sales.wasStopped()) {
            return "Reading was stopped.";
        }
        // The first guess is the layout, which the fields show.
        return Stream.concat(
                        sales.summary().stream(),
                        sales.draft().stream()
                                .flatMap(draft -> draft.guesses().stream().skip(1)))
                .collect(Collectors.joining(" "));
    }

    private void showMessage() {
        Optional<String> missing = missing();
        Optional<String> error = sales.first(Severity.ERROR);
        if (missing.isPresent()) {
            setMessage(missing.get(), INFORMATION);
        } else if (sales.hasFailed()) {
            setMessage(error.orElse("The file cannot be read as past sales this way."), ERROR);
        } else {
            // In a catalogue, a bad cell costs only its own product.
            error.or(() -> sales.first(Severity.WARNING))
                    .ifPresentOrElse(warning -> setMessage(warning, WARNING), () -> setMessage(null));
        }
        setPageComplete(missing.isEmpty() && sales.draft().isPresent() && !sales.hasFailed());
    }
}
