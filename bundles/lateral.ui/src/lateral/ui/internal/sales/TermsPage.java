package lateral.ui.internal.sales;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lateral.dsl.ModelLoader;
import lateral.run.ModelDraft;
import lateral.run.PlaceholderCosts;
import lateral.run.RunDiagnostic;
import lateral.run.RunDiagnostic.Grade;
import lateral.run.StarterModel;
import lateral.tables.TableFile;
import lateral.ui.internal.Icons;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.ModelPreview;
import lateral.ui.internal.sheet.LatestReading;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The last page: costs or a target, the model's file, and the text that will be written to it. */
final class TermsPage extends WizardPage {
    record NewModel(ModelDraft draft, Path file) {}

    private static final int TYPING_MILLISECONDS = 300;

    private final SalesReading sales;
    private final OrderingPage ordering;
    private final LatestReading check = new LatestReading();
    private Optional<NewModel> model = Optional.empty();
    private Optional<Path> proposedFor = Optional.empty();
    private Runnable refresh = () -> {};

    TermsPage(SalesReading sales, OrderingPage ordering) {
        super("terms", "Costs and service", Icons.WIZARD.descriptor());
        this.sales = sales;
        this.ordering = ordering;
        setDescription("Finish writes this model and finds its best stock levels. You can change all of it later.");
    }

    /** Present while the fields are sound. */
    Optional<NewModel> model() {
        return model;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = besideModel(parent);
        setControl(page);
        TermsForm form = new TermsForm(formIn(page), () -> refresh.run());
        ModelPreview text = new ModelPreview(page);
        Composite line = Fields.span(2, Fields.row(page, 3));
        Text path = Fields.text(line, "&Model file:", "");
        Fields.button(line, SWT.PUSH, "B&rowse...", () -> browse(path));
        refresh = () -> update(form, path.getText().strip(), text);
        path.addListener(SWT.Modify, event -> refresh.run());
        sales.onChange(() -> {
            sales.file()
                    .map(TableFile::path)
                    .filter(file -> !proposedFor.equals(Optional.of(file)))
                    .ifPresent(file -> {
                        proposedFor = Optional.of(file);
                        path.setText(ModelDraft.freePlaceFor(file, Path.of(System.getProperty("user.home")))
                                .toString());
                    });
            refresh.run();
        });
        ordering.onChange(() -> refresh.run());
        page.addListener(SWT.Dispose, event -> check.abandon());
        refresh.run();
    }

    /** A page for a form and, on its right, the model that it makes. */
    static Composite besideModel(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(20, 12)
                .applyTo(page);
        return page;
    }

    static Composite formIn(Composite page) {
        Composite form = Fields.row(page, 2);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(form);
        return form;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        refresh.run();
    }

    private void browse(Text path) {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setText("Model File");
        dialog.setFilterExtensions(new String[] {"*.inv"});
        File present = new File(path.getText().strip());
        dialog.setFilterPath(present.getParent());
        dialog.setFileName(present.getName());
        dialog.openDialog()
                .map(name -> name.endsWith(".inv") ? name : name + ".inv")
                .ifPresent(path::setText);
    }

    private void update(TermsForm form, String path, ModelPreview text) {
        check.abandon();
        model = Optional.empty();
        try {
            Optional<ModelDraft> files = ordering.draft();
            files.ifPresent(form::follow);
            model = files.map(draft -> new NewModel(draft.with(form.terms().and(draft.terms())), newFile(path)));
            setMessage(null);
        } catch (IllegalArgumentException wrong) {
            setMessage(wrong.getMessage(), ERROR);
        }
        setPageComplete(model.isPresent());
        model.ifPresent(next -> {
            String written = next.draft.text(next.file);
            text.show(written);
            PlaceholderCosts.in(next.file, written)
                    .ifPresent(any -> setMessage(
                            "What you leave empty becomes a placeholder, and the plan is then only an example.",
                            WARNING));
            if (getControl().getVisible() && sales.summary().isPresent()) {
                startCheck(next);
            }
        });
    }

    private static Path newFile(String text) {
        Path file;
        try {
            file = Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new IllegalArgumentException(
                    "The model's path cannot be used: " + invalid.getReason() + ".", invalid);
        }
        if (!file.isAbsolute() || !text.endsWith(".inv")) {
            throw new IllegalArgumentException("Give the model file's whole path, ending in .inv.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IllegalArgumentException(
                    file.getFileName() + " exists already, and is left as it is. Choose another name.");
        }
        if (!Files.isDirectory(file.getParent())) {
            throw new IllegalArgumentException("There is no folder " + file.getParent() + ".");
        }
        return file;
    }

    /** Costs that are sound one by one may still contradict each other. */
    private void startCheck(NewModel next) {
        ModelLoader loader = sales.loader();
        check.start(
                "Checking " + next.file.getFileName(),
                TYPING_MILLISECONDS,
                (progress, publish) -> {
                    StarterModel tried = next.draft.tryOut(next.file, loader, progress);
                    publish.accept(() ->
                            showGravest(tried.diagnostics(), next.draft.sales().path()));
                },
                () -> {});
    }

    /** Warnings about the sales were shown on the pages before. */
    private void showGravest(List<RunDiagnostic> diagnostics, Path salesFile) {
        diagnostics.stream()
                .filter(found -> found.severity() == Grade.ERROR
                        || found.severity() == Grade.WARNING && !found.file().endsWith(salesFile.getFileName()))
                .min(Comparator.comparing(RunDiagnostic::severity))
                .ifPresent(found -> {
                    setMessage(found.message(), found.severity() == Grade.ERROR ? ERROR : WARNING);
                    setPageComplete(found.severity() != Grade.ERROR);
                });
    }
}
