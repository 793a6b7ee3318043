package lateral.ui.internal.result;

import java.io.IOException;
import java.util.Optional;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.report.page.ResultComparison;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;

/** Shows what changed from one result to another, as they were when it was opened. */
public final class ComparisonEditor extends DocumentEditor {
    private static final String ID = "lateral.ui.comparisonEditor";

    private Runnable content = () -> {};

    /** It equals no other, so asking again compares the files as they are then. Nor does it outlast the workbench. */
    @NonNullByDefault({})
    private static final class ComparisonInput implements IEditorInput {
        private final ComparedRun first;
        private final ComparedRun second;

        ComparisonInput(ComparedRun first, ComparedRun second) {
            this.first = first;
            this.second = second;
        }

        @Override
        public String getName() {
            return "Comparison: " + Exports.stem(second.file());
        }

        @Override
        public String getToolTipText() {
            return first.name() + " and " + second.name();
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.COMPARE.descriptor();
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }
    }

    static void open(ComparedRun first, ComparedRun second) {
        try {
            Workbench.page().openEditor(new ComparisonInput(first, second), ID);
        } catch (PartInitException e) {
            Workbench.complain("Cannot Compare the Results", e.getMessage());
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof ComparisonInput)) {
            throw new PartInitException("Select two results, and choose Compare Results.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ComparisonInput input = (ComparisonInput) getEditorInput();
        compare(input.first, input.second);
    }

    @Override
    void rebuild() {
        content.run();
    }

    private void compare(ComparedRun one, ComparedRun other) {
        BundleJobs.createSystem("Comparing results", monitor -> {
                    try {
                        ComparedRun first = one.loaded();
                        ComparedRun second = other.loaded();
                        Document document = ResultComparison.of(first.named(), second.named(), new LocalHistory());
                        later(() -> setContent(() -> show(document, first, second)));
                    } catch (IOException e) {
                        later(() -> setContent(() -> say(new Note(Note.Tone.ERROR, String.valueOf(e.getMessage())))));
                    }
                })
                .schedule();
    }

    private void setContent(Runnable builder) {
        content = builder;
        rebuild();
    }

    private void show(Document document, ComparedRun first, ComparedRun second) {
        String page = inFront().map(DocumentView::pageTitle).orElse("");
        fill((parent, look) -> {
            Exports exports = new Exports(second.file(), Exports::askUser);
            DocumentView view = new DocumentView(parent, look, document, exports, Optional.empty());
            view.addTool(Icons.COMPARE, "Swap", "Make the first the second", () -> compare(second, first));
            view.addTool(
                    Icons.EXPORT,
                    "Report",
                    "Save all pages as one HTML file",
                    () -> exports.comparison(document, "html"));
            view.addTool(
                    Icons.EXPORT,
                    "Excel",
                    "Save all tables as one workbook",
                    () -> exports.comparison(document, "xlsx"));
            view.turnTo(page);
            setInFront(view);
        });
    }
}
