package lateral.ui.internal.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.report.page.ResultComparison;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import lateral.ui.internal.launch.KeptRuns;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;

/** Shows what changed from one result to the others, as they were when it was opened. */
public final class ComparisonEditor extends DocumentEditor {
    private static final String ID = "lateral.ui.comparisonEditor";

    private Runnable content = () -> {};

    /** It equals no other, so asking again compares the files as they are then. Nor does it outlast the workbench. */
    @NonNullByDefault({})
    private static final class ComparisonInput implements IEditorInput {
        private final List<ComparedRun> runs;

        ComparisonInput(List<ComparedRun> runs) {
            this.runs = runs;
        }

        @Override
        public String getName() {
            return "Comparison: " + Exports.stem(runs.get(runs.size() - 1).file());
        }

        @Override
        public String getToolTipText() {
            return runs.stream().map(run -> Exports.stem(run.file())).collect(Collectors.joining(", "));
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

    static void open(List<ComparedRun> runs) {
        try {
            Workbench.page().openEditor(new ComparisonInput(runs), ID);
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
        compare(((ComparisonInput) getEditorInput()).runs);
    }

    @Override
    void rebuild() {
        content.run();
    }

    private void compare(List<ComparedRun> runs) {
        BundleJobs.createSystem("Comparing results", monitor -> {
                    try {
                        List<ComparedRun> loaded = new ArrayList<>();
                        for (ComparedRun run : runs) {
                            loaded.add(run.loaded());
                        }
                        Document document = ResultComparison.of(
                                loaded.stream()
                                        .flatMap(run -> run.known().stream())
                                        .toList(),
                                new LocalHistory());
                        later(() -> setContent(() -> show(document, loaded)));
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

    private void show(Document document, List<ComparedRun> runs) {
        List<ComparedRun> turned = new ArrayList<>(runs);
        Collections.rotate(turned, -1);
        String page = inFront().map(DocumentView::pageTitle).orElse("");
        fill((parent, look) -> {
            Exports exports =
                    new Exports(KeptRuns.home(runs.get(runs.size() - 1).file()), Exports::askUser);
            DocumentView view = new DocumentView(parent, look, document, exports, Optional.empty());
            view.addTool(Icons.COMPARE, "Swap", "Make the second the first", () -> compare(turned));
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
