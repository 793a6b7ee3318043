package lateral.ui.internal.launch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.report.page.TaskRegistry;
import lateral.run.Task;
import lateral.run.option.CommonOptions;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;

/** The widgets for a {@link RunForm}. It shows only the fields of the chosen task, and offers the model's own names. */
final class RunFormView {
    private static final int LABEL_WIDTH = 110;

    private final Runnable onChange;
    private final Composite root;
    private final Text model;
    private final Combo task;
    private final Label question;
    private final OverridesView overrides;
    private final OptionsView own;
    private final OptionsView common;
    private final List<Task<?>> tasks = TaskRegistry.tasks();
    private final ModelLoader loader = new ModelLoader();

    /** As last shown. It holds the texts of other tasks' fields, for when such a task is chosen again. */
    private RunForm shown = RunForm.initial(new ModelReference(""), RunForm.USUAL_TASK);

    private Optional<ModelNames> resolved = Optional.empty();
    private boolean filling;

    RunFormView(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 6).spacing(0, 6).applyTo(root);

        Group what = group("Question");
        label(what, "&Model:");
        Composite chooser = new Composite(what, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(chooser);
        stretch(chooser);
        model = stretch(new Text(chooser, SWT.BORDER));
        Button browse = new Button(chooser, SWT.PUSH);
        browse.setText("&Browse...");
        label(what, "&Task:");
        task = stretch(new Combo(what, SWT.READ_ONLY));
        tasks.forEach(choice -> task.add(choice.menu().label()));
        label(what, "");
        question = stretch(new Label(what, SWT.NONE));

        own = new OptionsView(what, this::changed);
        overrides = new OverridesView(group("Parameters"), this::changed);
        common = new OptionsView(group("Solver"), this::changed);

        browse.addListener(SWT.Selection, event -> browse());
        model.addListener(SWT.Modify, event -> {
            changed();
            readModel();
        });
        task.addListener(SWT.Selection, event -> {
            showTask(form().switchedTo(tasks.get(task.getSelectionIndex())));
            resolved.ifPresent(this::offerNames);
            changed();
        });
    }

    Control control() {
        return root;
    }

    /** The task's first field is the likeliest to be typed into. */
    void setFocus() {
        if (!own.setFocus()) {
            task.setFocus();
        }
    }

    void show(RunForm form) {
        showTask(form);
        filling = true;
        common.show(CommonOptions.SOLVER, form.texts());
        overrides.show(Map.of(), form.overrides());
        model.setText(form.model().text());
        filling = false;
        arrange();
    }

    RunForm form() {
        Map<String, String> texts = new HashMap<>(shown.texts());
        own.addTextsTo(texts);
        common.addTextsTo(texts);
        return new RunForm(new ModelReference(model.getText().strip()), shown.task(), texts, overrides.texts());
    }

    static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults()
                .hint(Math.max(LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    static <T extends Control> T stretch(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    private Group group(String title) {
        Group group = new Group(root, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 4)
                .spacing(5, 3)
                .applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private void showTask(RunForm form) {
        filling = true;
        shown = form;
        task.select(tasks.indexOf(form.task()));
        question.setText(form.task().menu().question());
        own.show(
                form.task().allOptions().stream()
                        .filter(option -> !CommonOptions.SOLVER.contains(option))
                        .toList(),
                form.texts());
        filling = false;
        arrange();
    }

    private void changed() {
        if (!filling) {
            onChange.run();
        }
    }

    private void arrange() {
        root.layout(true, true);
        for (Composite outer = root.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ScrolledComposite scroller) {
                Point needed = scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT);
                scroller.setMinSize(needed);
                Workbench.later(() -> growDialog(scroller, needed.y));
                return;
            }
        }
    }

    /** The launch dialog has a fixed default size, in which the last fields would be out of sight. */
    private static void growDialog(ScrolledComposite scroller, int needed) {
        if (scroller.isDisposed() || needed <= scroller.getSize().y) {
            return;
        }
        Rectangle screen = scroller.getMonitor().getClientArea();
        Rectangle dialog = scroller.getShell().getBounds();
        dialog.height = Math.min(screen.height, dialog.height + needed - scroller.getSize().y);
        dialog.y = Math.min(dialog.y, screen.y + screen.height - dialog.height);
        scroller.getShell().setBounds(dialog);
    }

    /** Reading takes as long as the model's tables do, so it happens in the background. */
    private void readModel() {
        resolved = Optional.empty();
        ModelReference reference = form().model();
        reference.file().ifPresent(file -> {
            ICoreRunnable read = monitor -> load(file, monitor)
                    .ifPresent(loaded -> Workbench.later(() -> {
                        if (!root.isDisposed() && form().model().equals(reference)) {
                            offerNames(loaded);
                        }
                    }));
            BundleJobs.createSystem("Reading the model's names", read).schedule();
        });
    }

    private Optional<ModelNames> load(Path file, IProgressMonitor monitor) {
        try {
            return ModelNames.load(loader, file, Map.of(), monitor::isCanceled);
        } catch (CancellationException | UnknownParameterException e) {
            return Optional.empty();
        }
    }

    private void offerNames(ModelNames loaded) {
        resolved = Optional.of(loaded);
        filling = true;
        own.offerNames(loaded.model());
        common.offerNames(loaded.model());
        overrides.show(loaded.parameters(), overrides.texts());
        filling = false;
        own.propose(loaded.model());
        arrange();
    }

    private void browse() {
        FilteredResourcesSelectionDialog dialog = new FilteredResourcesSelectionDialog(
                root.getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setTitle("Choose a Model");
        dialog.setInitialPattern("*.inv<");
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file) {
            model.setText(ModelReference.to(file).text());
        }
    }
}
