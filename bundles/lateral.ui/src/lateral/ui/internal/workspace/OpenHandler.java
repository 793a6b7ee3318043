package lateral.ui.internal.workspace;

import java.nio.file.Path;
import java.util.Optional;
import lateral.report.ResultFile;
import lateral.ui.internal.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Open File and Open Folder. */
public final class OpenHandler extends AbstractHandler {
    private static final String OPEN_FOLDER = "lateral.ui.openFolder";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Optional<String> chosen = event.getCommand().getId().equals(OPEN_FOLDER)
                ? new DirectoryDialog(shell).openDialog()
                : chooseFile(shell);
        chosen.map(Path::of).ifPresent(Links::open);
        return null;
    }

    private static Optional<String> chooseFile(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Open File");
        dialog.setFilterNames(new String[] {"Models, tables and results", "All files"});
        dialog.setFilterExtensions(
                new String[] {"*.inv;*." + ResultFile.EXTENSION + ";" + Editors.TABLE_PATTERNS, "*"});
        return dialog.openDialog();
    }
}
