package lateral.ui.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lateral.report.ResultFile;
import lateral.run.KeptRun;
import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** Compares the selected results or runs. The oldest is the first. */
public final class CompareHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        compare(HandlerUtil.getCurrentStructuredSelection(event));
        return null;
    }

    static void compare(IStructuredSelection selection) {
        List<Path> files = new ArrayList<>();
        for (Object element : selection) {
            IFile file = Adapters.adapt(element, IFile.class);
            if (element instanceof KeptRun run) {
                files.add(run.file());
            } else if (file != null
                    && ResultFile.EXTENSION.equals(file.getFileExtension())
                    && file.getLocation() != null) {
                files.add(file.getLocation().toPath());
            }
        }
        if (files.size() >= 2) {
            files.sort(Comparator.comparingLong(file -> file.toFile().lastModified()));
            ComparisonEditor.open(files.stream().map(ComparedRun::inFile).toList());
        } else {
            Workbench.complain(
                    "Nothing to Compare",
                    "Select two or more runs in the Runs view first, or results in the Project Explorer. Hold Ctrl while you click.");
        }
    }
}
