package lateral.ui.internal.launch;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.run.Task;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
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
    private final Map<Field, FieldView> rows = new EnumMap<>(Field.class);
    private final ModelLoader loader = new ModelLoader();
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
        TaskChoice.ALL.forEach(choice -> task.add(choice.label()));
        task.select(0);
        label(what, "");
        question = stretch(new Label(what, SWT.NONE));

        overrides = new OverridesView(group("Parameters"), this::changed);
        Group solver = group("Solver");
        for (Field field : Field.values()) {
            rows.put(field, new FieldView(field.isGeneral() ? solver : what, field, this::changed));
        }

        browse.addListener(SWT.Selection, event -> browse());
        model.addListener(SWT.Modify, event -> {
            changed();
            readModel();
        });
        task.addListener(SWT.Selection, event -> {
            arrange();
            changed();
        });
    }

    Control control() {
        return root;
    }

    void show(RunForm form) {
        filling = true;
        task.select(Math.max(
                0, TaskChoice.ALL.stream().map(TaskChoice::task).toList().indexOf(form.task())));
        rows.forEach((field, row) -> row.setText(form.text(field)));
        overrides.show(Map.of(), form.overrides());
        model.setText(form.model().text());
        filling = false;
        arrange();
    }

    RunForm form() {
        Map<Field, String> texts = new EnumMap<>(Field.class);
        rows.forEach((field, row) -> texts.put(field, row.text()));
        return new RunForm(new ModelReference(model.getText().strip()), choice().task(), texts, overrides.texts());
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

    private TaskChoice choice() {
        return TaskChoice.ALL.get(task.getSelectionIndex());
    }

    private void changed() {
        if (!filling) {
            onChange.run();
        }
    }

    private void arrange() {
        question.setText(choice().question());
        rows.forEach((field, row) -> row.setShown(field.appliesTo(choice().task())));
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
        ModelReference reference = form().model();
        reference.file().ifPresent(file -> {
            ICoreRunnable read = monitor -> loader.load(file)
                    .model()
                    .ifPresent(resolved -> Workbench.later(() -> {
                        if (!root.isDisposed() && form().model().equals(reference)) {
                            offerNames(resolved);
                        }
                    }));
            BundleJobs.createSystem("Reading the model's names", read).schedule();
        });
    }

    private void offerNames(ResolvedModel resolved) {
        filling = true;
        Map.of(
                        Field.OBSERVATION,
                                resolved.observations().stream()
                                        .map(Observation::name)
                                        .toList(),
                        Field.POLICY,
                                resolved.policies().stream().map(Policy::name).toList(),
                        Field.SWEEP_PARAMETER, List.copyOf(resolved.parameters().keySet()))
                .forEach((field, names) -> row(field).offer(names));
        overrides.show(resolved.parameters(), overrides.texts());
        filling = false;
        if (choice().task() == Task.SWEEP && form().text(Field.SWEEP_PARAMETER).isEmpty()) {
            resolved.parameters().entrySet().stream()
                    .findFirst()
                    .ifPresent(first -> suggestSweep(first.getKey(), first.getValue()));
        }
        arrange();
    }

    /** From half the parameter's value to twice it, so that the first sweep needs no typing. */
    private void suggestSweep(String parameter, double value) {
        BigDecimal quarter = BigDecimal.valueOf(value == 0 ? 1 : value).divide(BigDecimal.valueOf(4));
        IntFunction<String> quarters = count ->
                quarter.multiply(BigDecimal.valueOf(count)).stripTrailingZeros().toPlainString();
        row(Field.SWEEP_PARAMETER).setText(parameter);
        row(Field.SWEEP_FROM).setText(quarters.apply(2));
        row(Field.SWEEP_TO).setText(quarters.apply(8));
        row(Field.SWEEP_STEP).setText(quarters.apply(1));
    }

    private FieldView row(Field field) {
        return Objects.requireNonNull(rows.get(field));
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
