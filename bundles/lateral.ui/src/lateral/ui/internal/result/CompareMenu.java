package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.report.ResultFile;
import lateral.run.KeptRun;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.KeptRuns;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;

/** Offers what a result can be set against: the run before it, other kept runs, the results beside it, or any other. */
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
        ComparedRun shown = ComparedRun.inMemory(snapshot.file(), snapshot.result());
        Consumer<Path> compare = other -> ComparisonEditor.open(List.of(ComparedRun.inFile(other), shown));
        Optional<Path> before = KeptRuns.archive().before(snapshot.file()).map(KeptRun::file);
        add(menu, "With the Run Before", () -> before.ifPresent(compare)).setEnabled(before.isPresent());
        add(menu, "With Other Runs...", RunsView::open);
        for (Path other : neighbours(file, snapshot.file())) {
            add(menu, "With " + Exports.stem(other), () -> compare.accept(other));
        }
        add(menu, "With Another Result...", () -> {
            FileDialog dialog = new FileDialog(Workbench.shell(), SWT.OPEN);
            dialog.setText("Compare With");
            dialog.setFilterPath(file.getParent().toString());
            dialog.setFilterExtensions(new String[] {"*." + ResultFile.EXTENSION});
            dialog.openDialog().map(Path::of).ifPresent(compare);
        });
    }

    private static MenuItem add(Menu menu, String label, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Workbench.literal(label));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private static List<Path> neighbours(Path file, Path shown) {
        try (Stream<Path> all = Files.list(file.getParent())) {
            return all.filter(other -> other.toString().endsWith("." + ResultFile.EXTENSION) && !other.equals(shown))
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .toList();
        } catch (IOException unlistable) {
            return List.of();
        }
    }
}
