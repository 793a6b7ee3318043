package lateral.ui.internal.sales;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.dsl.ModelLoader;
import lateral.run.RunDiagnostic;
import lateral.run.StarterModel;
import lateral.tables.TableFile;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.launch.RunShortcut;
import lateral.ui.internal.sales.TermsPage.NewModel;
import lateral.ui.internal.workspace.Links;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** New Model from Sales File. It finishes only on the page of the costs, so that Enter leads there. */
public final class SalesWizard extends Wizard implements INewWizard {
    private final SalesReading sales = new SalesReading();
    private final StockPage stock = new StockPage(sales);
    private final OrderingPage ordering = new OrderingPage(sales, stock);
    private final TermsPage terms = new TermsPage(sales, ordering);
    private Optional<TableFile> initial = Optional.empty();

    public SalesWizard() {
        setWindowTitle("New Model from Sales File");
        setNeedsProgressMonitor(true);
    }

    /** Returns at once. */
    public static void open(Optional<TableFile> file) {
        SalesWizard wizard = new SalesWizard();
        wizard.initial = file;
        WizardDialog dialog = new WizardDialog(Workbench.shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        initial = tableIn(selection);
    }

    /** The table that is selected, or else in front. */
    static Optional<TableFile> tableIn(@Nullable IStructuredSelection selection) {
        Object selected = selection == null ? null : selection.getFirstElement();
        return Optional.ofNullable(Adapters.adapt(selected, IFile.class))
                .map(IFile::getLocation)
                .map(IPath::toPath)
                .filter(Editors::isTable)
                .or(() -> Optional.ofNullable(Workbench.page().getActiveEditor())
                        .flatMap(editor -> Editors.pathOf(editor.getEditorInput()))
                        .filter(Editors::isTable))
                .map(TableFile::of);
    }

    @Override
    public void addPages() {
        addPage(new ColumnsPage(sales, initial));
        addPage(new RowsPage(sales));
        addPage(stock);
        addPage(ordering);
        addPage(terms);
    }

    @Override
    @NonNullByDefault({})
    public void createPageControls(Composite container) {
        Fields.keepNativeLook(container.getShell());
        super.createPageControls(container);
        // A page updates the buttons only while it is the current one.
        sales.onChange(() -> Optional.ofNullable(getContainer().getCurrentPage())
                .ifPresent(page -> getContainer().updateButtons()));
        ((WizardDialog) getContainer())
                .addPageChangedListener(event ->
                        ((WizardPage) event.getSelectedPage()).getControl().setFocus());
        sales.guess(initial);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == terms && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        NewModel model = terms.model().orElseThrow();
        ModelLoader loader = sales.loader();
        try {
            getContainer().run(true, true, monitor -> write(model, loader, monitor));
        } catch (InvocationTargetException failure) {
            String message = failure.getCause() instanceof IOException refusal
                    ? refusal.getMessage()
                    : RunDiagnostic.fault(model.file(), failure).message();
            ((WizardPage) getContainer().getCurrentPage()).setMessage(message, IMessageProvider.ERROR);
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        Links.open(
                model.file(),
                linked -> new RunShortcut().launch(new StructuredSelection(linked), ILaunchManager.RUN_MODE));
        return true;
    }

    private static void write(NewModel model, ModelLoader loader, IProgressMonitor monitor)
            throws InvocationTargetException, InterruptedException {
        monitor.beginTask("Checking the model", IProgressMonitor.UNKNOWN);
        try {
            StarterModel starter = model.draft().tryOut(model.file(), loader, monitor::isCanceled);
            if (starter.text().isEmpty()) {
                throw new IOException(starter.diagnostics().stream()
                        .filter(found -> found.severity() == RunDiagnostic.Grade.ERROR)
                        .findFirst()
                        .orElseThrow()
                        .message());
            }
            starter.save();
        } catch (IOException e) {
            throw new InvocationTargetException(e);
        } catch (CancellationException cancelled) {
            throw new InterruptedException();
        }
    }

    @Override
    public void dispose() {
        sales.close();
        super.dispose();
    }
}
