package lateral.ui.internal.result;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.report.page.RunList;
import lateral.run.KeptRun;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.PictureCanvas;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.KeptRuns;
import lateral.ui.internal.launch.RunJob;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** Lists the kept runs, the latest first, beside the progress of those that are selected. */
public final class RunsView extends ViewPart {
    private static final int MOST_DRAWN = 8;
    private static final int AIR = 10;

    private Optional<TableViewer> list = Optional.empty();
    private Optional<PictureCanvas> chart = Optional.empty();
    private Map<KeptRun, List<Cell>> rows = Map.of();

    static void open() {
        try {
            Workbench.page().showView(KeptRuns.VIEW);
        } catch (PartInitException e) {
            Workbench.complain("Cannot Show the Runs", e.getMessage());
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        TableViewer viewer = new TableViewer(sides, SWT.MULTI | SWT.FULL_SELECTION);
        list = Optional.of(viewer);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        for (Table.Column column : RunList.table(List.of()).columns()) {
            int index = viewer.getTable().getColumnCount();
            TableViewerColumn shown = new TableViewerColumn(viewer, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            shown.getColumn().setText(column.title());
            shown.setLabelProvider(ColumnLabelProvider.createTextProvider(
                    run -> rows.getOrDefault(run, List.of()).get(index).text()));
        }
        viewer.addSelectionChangedListener(event -> draw());
        viewer.addOpenListener(event -> openSelected());
        getSite().setSelectionProvider(viewer);
        addActions(viewer);

        Composite side = new Composite(sides, SWT.NONE);
        Runnable addChart = () -> Look.refill(side, (content, look) -> {
            chart = Optional.of(new PictureCanvas(content, look));
            GridDataFactory.fillDefaults().grab(true, true).applyTo(chart.get().control());
            draw();
        });
        addChart.run();
        Look.onThemeChange(side, addChart);
        sides.setWeights(2, 1);
        Runnable unwatch = RunJob.watch(this::reload);
        parent.addListener(SWT.Dispose, event -> unwatch.run());
        reload();
    }

    @Override
    public void setFocus() {
        list.ifPresent(viewer -> viewer.getControl().setFocus());
    }

    private void addActions(TableViewer viewer) {
        MenuManager menu = new MenuManager();
        addAction(menu, "Open", Icons.PAGE.descriptor(), this::openSelected);
        addAction(
                menu,
                "Compare",
                Icons.COMPARE.descriptor(),
                () -> CompareHandler.compare(viewer.getStructuredSelection()));
        ImageDescriptor cross =
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_DELETE);
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.DELETE.getId(), addAction(menu, "Delete", cross, this::deleteSelected));
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    }

    private Action addAction(MenuManager menu, String label, ImageDescriptor icon, Runnable work) {
        Action action = new Action(label, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
        ActionContributionItem tool = new ActionContributionItem(action);
        tool.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        getViewSite().getActionBars().getToolBarManager().add(tool);
        getViewSite().getActionBars().getToolBarManager().add(new Separator());
        menu.add(action);
        return action;
    }

    private void reload() {
        list.filter(viewer -> !viewer.getControl().isDisposed()).ifPresent(viewer -> {
            List<KeptRun> runs = KeptRuns.archive().runs();
            List<Table.Row> cells = RunList.table(runs).rows();
            rows = IntStream.range(0, runs.size())
                    .boxed()
                    .collect(Collectors.toMap(runs::get, row -> cells.get(row).cells()));
            viewer.setInput(runs);
            for (TableColumn column : viewer.getTable().getColumns()) {
                column.pack();
                column.setWidth(column.getWidth() + AIR);
            }
            draw();
        });
    }

    private List<KeptRun> selected() {
        return list.stream()
                .flatMap(viewer -> Arrays.stream(viewer.getStructuredSelection().toArray()))
                .map(KeptRun.class::cast)
                .toList();
    }

    /** With none selected, the latest. */
    private void draw() {
        List<KeptRun> drawn = selected().isEmpty()
                ? rows.keySet().stream()
                        .max(Comparator.comparing(run -> run.log().started()))
                        .stream()
                        .toList()
                : selected().stream().limit(MOST_DRAWN).toList();
        chart.ifPresent(canvas -> canvas.show(RunList.course(drawn)));
    }

    private void openSelected() {
        selected().forEach(run -> Editors.open(run.isIn(run.home()) ? run.home() : run.file(), Editors.RESULT_EDITOR));
    }

    private void deleteSelected() {
        List<KeptRun> runs = selected();
        if (!runs.isEmpty()
                && MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Delete Runs",
                        "Delete the selected runs for good? The result files in your projects stay.")) {
            try {
                for (KeptRun run : runs) {
                    KeptRuns.archive().delete(run);
                }
            } catch (IOException e) {
                Workbench.complain("Cannot Delete the Run", e.getMessage());
            }
            reload();
        }
    }
}
