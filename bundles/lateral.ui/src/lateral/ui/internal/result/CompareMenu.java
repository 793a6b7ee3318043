package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lateral.report.ResultFile;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;

/** Offers what a result can be set against: the run that it replaced, the results beside it, or any other. */
final class CompareMenu {
    private static final int MOST_NEIGHBOURS = 15;

    private CompareMenu() {}

    static void open(ToolItem tool, Path file, Snapshot snapshot) {
        Menu menu = new Menu(tool.getParent());
        fill(menu, file, snapshot);
        // The selection arrives after the menu is hidden.
        menu.addListener(SWT.Hide, event -> Workbench.later(menu, menu::dispose));
        Rectangle place = tool.getBounds();
        menu.setLocation(tool.getParent().toDisplay(place.x, place.y + place.height));
        menu.setVisible(true);
    }

    static void fill(Menu menu, Path file, Snapshot snapshot) {
        ComparedRun shown = ComparedRun.inMemory(file, "", snapshot.result());
        MenuItem before = add(
                menu,
                "With the Run Before",
                () -> snapshot.replaced()
                        .ifPresent(earlier ->
                                ComparisonEditor.open(ComparedRun.inMemory(file, ", the run before", earlier), shown)));
        before.setEnabled(snapshot.replaced().isPresent());
        for (Path other : neighbours(file)) {
            add(menu, "With " + Exports.stem(other), () -> ComparisonEditor.open(ComparedRun.inFile(other), shown));
        }
        add(menu, "With Another Result...", () -> {
            FileDialog dialog = new FileDialog(Workbench.shell(), SWT.OPEN);
            dialog.setText("Compare With");
            dialog.setFilterPath(file.getParent().toString());
            dialog.setFilterExtensions(new String[] {"*." + ResultFile.EXTENSION});
            dialog.openDialog().ifPresent(other -> ComparisonEditor.open(ComparedRun.inFile(Path.of(other)), shown));
        });
    }

    private static MenuItem add(Menu menu, String label, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Workbench.literal(label));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private static List<Path> neighbours(Path file) {
        try (Stream<Path> all = Files.list(file.getParent())) {
            return all.filter(other -> other.toString().endsWith("." + ResultFile.EXTENSION) && !other.equals(file))
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .toList();
        } catch (IOException unlistable) {
            return List.of();
        }
    }
}
