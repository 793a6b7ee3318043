package lateral.ui.internal.start;

import java.util.Optional;
import lateral.tables.TableFile;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.ReadOnlyEditor;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.sales.SalesWizard;
import lateral.ui.internal.workspace.Examples;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;

/** Offers the ways to a first plan. It is not remembered from one start to the next. */
public final class StartPage extends ReadOnlyEditor {
    private static final String ID = "lateral.ui.startPage";
    private static final int WIDTH = 680;
    private static final int BUTTON_WIDTH = 230;
    private static final IEditorInput INPUT = new NoFile();

    private Optional<Button> first = Optional.empty();

    @NonNullByDefault({})
    private static final class NoFile extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.SALES.descriptor();
        }

        @Override
        public String getName() {
            return "Start";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "The ways to a first plan";
        }
    }

    /** The command that shows the page. */
    public static final class Opener extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            open();
            return null;
        }
    }

    public static void open() {
        try {
            Workbench.page().openEditor(INPUT, ID);
        } catch (PartInitException e) {
            Workbench.complain("Cannot Open the Start Page", e.getMessage());
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Look.refill(parent, this::fill);
        Look.onThemeChange(parent, () -> Look.refill(parent, this::fill));
    }

    private void fill(Composite content, Look look) {
        Composite column = look.row(content, 1);
        GridLayoutFactory.fillDefaults()
                .margins(Look.MARGIN, Look.MARGIN)
                .spacing(0, 12)
                .applyTo(column);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);
        look.text(column, "From past sales to a plan", look.figure, look.ink);
        look.text(
                column,
                "Lateral finds the stock levels that cost least for shops or warehouses that can ship to each other.",
                look.plain,
                look.muted);
        first = Optional.of(addWay(
                look.box(column, 2, look.tint(look.accent, 0.14)),
                look,
                "Your own sales",
                "Choose a CSV file or an Excel workbook, or drop one on this window.",
                "New Model from Sales File...",
                () -> SalesWizard.open(Optional.empty())));
        addWay(
                look.box(column, 2, look.card),
                look,
                "No file at hand?",
                "Take the same steps with the daily sales of four ice cream kiosks.",
                "Use Example Sales...",
                () -> Examples.open(
                        Examples.SALES,
                        sales -> SalesWizard.open(
                                Optional.of(TableFile.of(sales.getLocation().toPath())))));
        addWay(
                look.box(column, 2, look.card),
                look,
                "A finished model",
                "A wholesaler with five depots, ready to be optimized and changed.",
                "Open Example Model",
                () -> Examples.open(Examples.MODEL, model -> {}));
    }

    private static Button addWay(
            Composite box, Look look, String title, String explanation, String label, Runnable action) {
        Composite words = look.row(box, 1);
        look.text(words, title, look.bold, look.ink);
        look.text(words, explanation, look.plain, look.muted);
        Button button = new Button(box, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(button);
        return button;
    }

    @Override
    public void setFocus() {
        first.ifPresent(Button::setFocus);
    }
}
