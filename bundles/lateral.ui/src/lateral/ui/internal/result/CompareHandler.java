package lateral.ui.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lateral.report.ResultFile;
import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Compares the two selected results. The older one is the first. */
public final class CompareHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        List<Path> files = new ArrayList<>();
        for (Object element : HandlerUtil.getCurrentStructuredSelection(event)) {
            IFile file = Adapters.adapt(element, IFile.class);
            if (file != null && ResultFile.EXTENSION.equals(file.getFileExtension()) && file.getLocation() != null) {
                files.add(file.getLocation().toPath());
            }
        }
        if (files.size() == 2) {
            files.sort(Comparator.comparingLong(file -> file.toFile().lastModified()));
            ComparisonEditor.open(ComparedRun.inFile(files.get(0)), ComparedRun.inFile(files.get(1)));
        } else {
            Workbench.complain(
                    "Nothing to Compare",
                    "Select two results in the Project Explorer first. Results are the files that end in .invresult.");
        }
        return null;
    }
}
