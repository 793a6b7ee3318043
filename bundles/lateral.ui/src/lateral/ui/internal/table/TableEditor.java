package lateral.ui.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.run.TablePreview;
import lateral.tables.InspectedSheet;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Look;
import lateral.ui.internal.ReadOnlyEditor;
import lateral.ui.internal.TabNames;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import lateral.ui.internal.sheet.LatestReading;
import lateral.ui.internal.sheet.SheetView;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Shows a CSV file or a workbook as Lateral reads it, and follows the file and the models while it is in view. */
public final class TableEditor extends ReadOnlyEditor implements IGotoMarker, Editors.CellViewer {
    /** A burst of changes to the workspace is looked at once. */
    private static final int SETTLING_MILLISECONDS = 200;

    private final LatestReading reading = new LatestReading();
    private final Job watcher = BundleJobs.createSystem("Looking for changes to a table", monitor -> watch());
    private Path file = Path.of("");
    private volatile Optional<Path> preferredModel = Optional.empty();
    private Optional<TableInputs> inputs = Optional.empty();
    private List<InspectedSheet> sheets = List.of();
    private Optional<TablePreview> preview = Optional.empty();
    private Optional<String> chosenSheet = Optional.empty();
    private Optional<CellTarget> target = Optional.empty();
    private Optional<SheetView> view = Optional.empty();
    private ColumnOutline outline = new ColumnOutline();
    private Optional<Composite> frame = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        file = Editors.pathOf(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file on this computer."));
        setSite(site);
        setInput(input);
        setPartName(TabNames.of(this));
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        frame = Optional.of(parent);
        handle(IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> view.ifPresent(SheetView::startFinding));
        followChanges(parent);
        Look.onThemeChange(parent, this::build);
        build();
        watcher.schedule();
    }

    private void followChanges(Composite parent) {
        Runnable check = () -> {
            if (getSite().getPage().isPartVisible(this)) {
                watcher.schedule(SETTLING_MILLISECONDS);
            }
        };
        IResourceChangeListener onResources = event -> Workbench.later(parent, check);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onResources, IResourceChangeEvent.POST_CHANGE);
        // Files outside the workspace change unannounced, but then the user has been in another window.
        Listener onReturn = event -> check.run();
        Shell shell = parent.getShell();
        shell.addListener(SWT.Activate, onReturn);
        parent.addListener(SWT.Dispose, event -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(onResources);
            shell.removeListener(SWT.Activate, onReturn);
            frame = Optional.empty();
            watcher.cancel();
            reading.abandon();
        });
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        if (!outline.isUsable()) {
            outline = new ColumnOutline();
            outline.show(view);
        }
        return type.cast(outline);
    }

    @Override
    public Optional<Path> model() {
        return preview.flatMap(TablePreview::model);
    }

    @Override
    public int line() {
        return view.map(SheetView::selectedLine).orElse(0);
    }

    @Override
    @NonNullByDefault({})
    public void gotoMarker(IMarker marker) {
        List<Path> models = marker.getAttribute(Editors.MODELS_OF_MARKER, "")
                .lines()
                .map(Path::of)
                .toList();
        if (!models.isEmpty() && model().filter(models::contains).isEmpty()) {
            preferredModel = Optional.of(models.get(0));
        }
        aimAt(new CellTarget(marker.getAttribute(IMarker.LINE_NUMBER, 1), 0, marker.getAttribute(IMarker.MESSAGE, "")));
    }

    @Override
    public void reveal(int line, int column) {
        aimAt(new CellTarget(line, column, ""));
    }

    /** The target is kept until it is certain that the table on show is up to date. */
    private void aimAt(CellTarget cell) {
        target = Optional.of(cell);
        build();
        watcher.schedule();
    }

    private void watch() {
        Optional<TableInputs> now = Optional.of(TableInputs.of(file, preferredModel));
        Workbench.later(() -> {
            if (frame.isPresent() && !now.equals(inputs)) {
                inputs = now;
                read();
            } else if (!reading.isRunning()) {
                target = Optional.empty();
            }
        });
    }

    private void read() {
        List<Path> models = inputs.map(TableInputs::models).orElse(List.of());
        boolean first = sheets.isEmpty();
        preview = Optional.empty();
        reading.start(
                "Reading " + getPartName(),
                0,
                (progress, publish) -> {
                    TablePreview found = TablePreview.of(
                            file,
                            models,
                            progress,
                            interim -> publish.accept(() -> {
                                sheets = interim.sheets();
                                if (first) {
                                    build();
                                }
                            }));
                    publish.accept(() -> {
                        sheets = found.sheets();
                        preview = Optional.of(found);
                    });
                },
                () -> {
                    build();
                    target = Optional.empty();
                });
        // A quick reading replaces the earlier one without a flicker in between.
        frame.ifPresent(parent -> parent.getDisplay().timerExec(2 * SETTLING_MILLISECONDS, () -> {
            if (reading.isRunning()) {
                build();
            }
        }));
    }

    private void build() {
        frame.ifPresent(parent -> {
            boolean focused = getSite().getPage().getActivePart() == this
                    && parent.getDisplay().getActiveShell() == parent.getShell();
            Optional<SheetView> earlier = view;
            Look.refill(parent, this::fill);
            outline.show(view);
            view.ifPresent(shown -> {
                earlier.ifPresent(shown::resume);
                target.ifPresent(cell -> shown.select(shown.sheet().rowAt(cell.line()), cell.columnIn(shown.sheet())));
                if (focused) {
                    shown.setFocus();
                }
            });
        });
    }

    private void fill(Composite content, Look look) {
        target.flatMap(cell -> cell.sheetAmong(sheets)).ifPresent(sheet -> chosenSheet = Optional.of(sheet.name()));
        Optional<InspectedSheet> sheet = sheets.stream()
                .filter(each -> chosenSheet.equals(Optional.of(each.name())))
                .findFirst()
                .or(() -> preview.flatMap(TablePreview::mainSheet))
                .or(() -> sheets.stream().findFirst());
        TablePage page = new TablePage(content, look, file, sheet, () -> Editors.edit(file, line()));
        if (preview.isPresent()) {
            page.showOutcome(preview.get());
        } else if (reading.isRunning() || inputs.isEmpty()) {
            page.showReading(() -> Workbench.later(reading::stop));
        } else {
            page.showStopped(this::read);
        }
        view = page.addSheet(sheets, name -> {
            chosenSheet = Optional.of(name);
            target = Optional.empty();
            Workbench.later(this::build);
        });
    }

    private void copy() {
        view.map(SheetView::selectedText).filter(text -> !text.isEmpty()).ifPresent(text -> {
            Clipboard clipboard = new Clipboard(getSite().getShell().getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    @Override
    public void setFocus() {
        view.ifPresentOrElse(SheetView::setFocus, () -> frame.ifPresent(Composite::forceFocus));
        watcher.schedule();
    }
}
