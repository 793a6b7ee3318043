package lateral.ui.internal.help;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.help.Manual.Spot;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual's window: its contents or the hits of a search, beside a page. A dialog gets one of its own, since it blocks all others. */
final class ManualWindow {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 800;

    private final Manual manual;
    private final Shell shell;
    private final Deque<Spot> visited = new ArrayDeque<>();
    private Optional<ManualText> page = Optional.empty();

    private ManualWindow(Shell parent, Manual manual) {
        this.manual = manual;
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setImages(parent.getImages());
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(HEIGHT, screen.height));
        Look.refill(shell, this::fill);
        Look.onThemeChange(shell, () -> Look.refill(shell, this::fill));
    }

    /** @param place finds the spot; without one the front page is shown */
    static void open(Shell parent, Function<Manual, Optional<Spot>> place) throws IOException {
        Optional<ManualWindow> known = Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst();
        ManualWindow window = known.isPresent() ? known.get() : new ManualWindow(parent, Manual.read());
        window.shell.open();
        place.apply(window.manual).ifPresent(window::go);
        window.page.ifPresent(text -> text.control().setFocus());
    }

    private void fill(Composite content, Look look) {
        SashForm sides = look.dress(new SashForm(content, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
        Composite left = look.dress(new Composite(sides, SWT.NONE));
        left.setBackground(look.card);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(left);
        look.tool(
                look.toolBar(left),
                Icons.BACK,
                "Back",
                "Go back to where you were",
                () -> Optional.ofNullable(visited.poll()).ifPresent(this::show));
        Text search = look.dress(new Text(left, SWT.BORDER | SWT.SEARCH));
        search.setMessage("Search");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(search);
        Tree contents = look.dress(new Tree(left, SWT.SINGLE | SWT.FULL_SELECTION));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(contents);
        list(contents, "");
        search.addListener(SWT.Modify, event -> list(contents, search.getText().strip()));
        search.addListener(
                SWT.DefaultSelection,
                event -> manual.search(search.getText().strip()).stream()
                        .findFirst()
                        .ifPresent(this::go));
        contents.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Spot spot) {
                go(spot);
            }
        });

        Spot start = page.map(ManualText::shown).orElse(new Spot(manual.pages().get(0), 0));
        ManualText text =
                new ManualText(sides, look, start, address -> manual.at(address).ifPresent(this::go));
        text.control().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'f') {
                search.setFocus();
            }
        });
        page = Optional.of(text);
        sides.setWeights(1, 3);
        show(start);
    }

    private void list(Tree tree, String words) {
        tree.removeAll();
        if (words.isEmpty()) {
            manual.spots()
                    .filter(spot -> spot.passage().kind() == Passage.Kind.HEADING)
                    .forEach(spot -> label(
                            spot.index() == 0
                                    ? new TreeItem(tree, SWT.NONE)
                                    : new TreeItem(tree.getItem(tree.getItemCount() - 1), SWT.NONE),
                            spot,
                            spot.passage().text()));
        } else {
            manual.search(words)
                    .forEach(spot -> label(
                            new TreeItem(tree, SWT.NONE),
                            spot,
                            Stream.of(
                                            spot.section().passage().text(),
                                            spot.page().title())
                                    .distinct()
                                    .collect(Collectors.joining(" – "))));
        }
    }

    private static void label(TreeItem item, Spot spot, String text) {
        item.setData(spot);
        item.setText(text);
    }

    private void go(Spot spot) {
        page.ifPresent(text -> visited.push(text.top()));
        show(spot);
    }

    private void show(Spot spot) {
        shell.setText("Manual: " + spot.page().title());
        page.ifPresent(text -> text.show(spot));
    }
}
