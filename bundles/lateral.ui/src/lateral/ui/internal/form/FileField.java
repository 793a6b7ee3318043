package lateral.ui.internal.form;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lateral.ui.internal.Editors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The path of a table, with a button to browse for it. */
public final class FileField {
    public static final String MISSING = "There is no such file.";

    private final Text path;

    /** @param neighbour browsing starts in its folder */
    public FileField(
            Composite line, Optional<Path> initial, Supplier<Optional<Path>> neighbour, Consumer<FileField> onChange) {
        path = Fields.stretch(new Text(line, SWT.BORDER));
        path.setText(initial.map(Path::toString).orElse(""));
        path.addListener(SWT.Modify, event -> onChange.accept(this));
        Fields.button(line, SWT.PUSH, "B&rowse...", () -> {
            FileDialog dialog = new FileDialog(line.getShell(), SWT.OPEN);
            dialog.setText("Choose a Table");
            dialog.setFilterNames(new String[] {"Tables", "All files"});
            dialog.setFilterExtensions(new String[] {Editors.TABLE_PATTERNS, "*"});
            neighbour.get().ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
            dialog.openDialog().ifPresent(path::setText);
        });
    }

    public boolean isBlank() {
        return path.getText().isBlank();
    }

    /** Present if it exists. */
    public Optional<Path> file() {
        File file = new File(path.getText().strip());
        return file.isFile() ? Optional.of(file.toPath().toAbsolutePath()) : Optional.empty();
    }
}
