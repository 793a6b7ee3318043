package lateral.ui.internal;

import java.util.Arrays;
import java.util.function.BiConsumer;
import lateral.report.document.Note;
import lateral.report.picture.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/**
 * The colours and fonts of Lateral's own pages, and the widgets that wear them. All colours follow from one background, which
 * the theme sets.
 */
public final class Look {
    private static final String BACKGROUND = "lateral.ui.result.background";
    public static final int MARGIN = 20;
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
    private static final int TOOL_SPACING = 12;
    private static final int CORNER = 12;

    public final Theme theme;
    public final Color background;
    public final Color ink;
    public final Color muted;
    public final Color line;
    public final Color card;
    public final Color accent;
    public final Font plain = JFaceResources.getDialogFont();
    public final Font bold;
    public final Font title;
    public final Font figure;

    /** For the owner and all inside it; the fonts live as long as it does. */
    public Look(Control owner) {
        RGB ground = PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .getRGB(BACKGROUND);
        theme = new Theme(ground.red << 16 | ground.green << 8 | ground.blue);
        background = new Color(ground);
        ink = theme.isDark() ? new Color(230, 232, 236) : new Color(28, 33, 40);
        accent = theme.isDark() ? new Color(100, 165, 245) : new Color(31, 111, 208);
        muted = tint(ink, 0.66);
        line = tint(ink, 0.14);
        card = tint(ink, 0.05);
        ResourceManager resources = JFaceResources.managerFor(owner);
        FontDescriptor heavy = FontDescriptor.createFrom(plain).setStyle(SWT.BOLD);
        bold = resources.create(heavy);
        title = resources.create(heavy.increaseHeight(5));
        figure = resources.create(heavy.increaseHeight(9));
        exemptFromStyleSheet(owner);
    }

    /** Calls back on the UI thread after each change of theme, for as long as the owner lives. */
    public static void onThemeChange(Control owner, Runnable rebuild) {
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        IPropertyChangeListener listener = event -> {
            if (event.getProperty().equals(BACKGROUND)) {
                Workbench.later(owner, rebuild);
            }
        };
        themes.addPropertyChangeListener(listener);
        owner.addListener(SWT.Dispose, event -> themes.removePropertyChangeListener(listener));
    }

    /** Puts a new composite in the theme's present look in place of all that the parent holds, and has it filled. */
    public static void refill(Composite parent, BiConsumer<Composite, Look> filler) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        parent.setLayout(new FillLayout());
        Composite content = new Composite(parent, SWT.NONE);
        Look look = new Look(content);
        look.dress(content).setBackground(look.background);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        filler.accept(content, look);
        parent.layout(true, true);
    }

    /** Shows or hides a control in a grid, where a hidden one takes no room. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.requestLayout();
    }

    /**
     * Puts the tools of a heading below its title where the two do not fit side by side, since the title would otherwise
     * wrap letter by letter. Tools that still do not fit take more lines.
     *
     * @param frame whose width decides
     * @param heading a row of the title and the tools
     * @param reserved how much of the width the tools may not take while they are beside the title
     */
    public static void wrapWhenNarrow(Composite frame, Composite heading, Composite tools, int reserved) {
        RowLayout row = (RowLayout) tools.getLayout();
        frame.addListener(SWT.Resize, event -> {
            row.spacing = TOOL_SPACING;
            int columns = frame.getSize().x - tools.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x >= reserved ? 2 : 1;
            row.spacing = columns == 1 ? 0 : TOOL_SPACING;
            if (heading.getLayout() instanceof GridLayout layout && layout.numColumns != columns) {
                layout.numColumns = columns;
                row.wrap = columns == 1;
                GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(columns == 1, false)
                        .applyTo(tools);
                tools.requestLayout();
            }
        });
    }

    /** The background, with this share of the colour mixed in. */
    public Color tint(Color colour, double share) {
        return new Color(
                mix(background.getRed(), colour.getRed(), share),
                mix(background.getGreen(), colour.getGreen(), share),
                mix(background.getBlue(), colour.getBlue(), share));
    }

    public Color colourOf(Note.Tone tone) {
        return switch (tone) {
            case PLAIN -> muted;
            case ASSURANCE -> new Color(46, 160, 90);
            case WARNING -> new Color(226, 152, 20);
            case ERROR -> new Color(222, 70, 60);
        };
    }

    /** Gives the control its parent's background, and keeps the theme's style sheet from painting over it. */
    public <T extends Control> T dress(T control) {
        control.setData(UNSTYLED, true);
        control.setBackground(control.getParent().getBackground());
        control.setForeground(ink);
        return control;
    }

    /** A composite that spans its parent's width, with this many columns. */
    public Composite row(Composite parent, int columns) {
        Composite row = dress(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** A row with round corners and a fill. */
    public Composite box(Composite parent, int columns, Color fill) {
        Composite box = row(parent, columns);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(14, 10)
                .spacing(10, 0)
                .applyTo(box);
        box.setBackground(fill);
        box.addPaintListener(event -> {
            Rectangle area = box.getClientArea();
            event.gc.setBackground(parent.getBackground());
            event.gc.fillRectangle(area);
            event.gc.setAntialias(SWT.ON);
            event.gc.setBackground(fill);
            event.gc.fillRoundRectangle(0, 0, area.width, area.height, CORNER, CORNER);
        });
        return box;
    }

    public Label text(Composite parent, String text, Font font, Color colour) {
        Label label = dress(new Label(parent, SWT.WRAP));
        label.setText(Workbench.literal(text));
        label.setFont(font);
        label.setForeground(colour);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(label);
        return label;
    }

    /** A sentence in a box of its tone's colour. */
    public Label note(Composite parent, Note note) {
        return text(box(parent, 1, tint(colourOf(note.tone()), 0.14)), note.text(), plain, ink);
    }

    /** A place for tools, at the end of a row. */
    public Composite toolBar(Composite parent) {
        Composite tools = dress(new Composite(parent, SWT.NONE));
        RowLayoutFactory.fillDefaults()
                .spacing(TOOL_SPACING)
                .center(true)
                .wrap(false)
                .applyTo(tools);
        GridDataFactory.swtDefaults().applyTo(tools);
        return tools;
    }

    /** Each has a bar of its own: in a shared one, GTK puts an icon nearer to its neighbour's text than to its own. */
    public ToolItem tool(Composite tools, Icons icon, String text, String tip, Runnable action) {
        ToolBar bar = dress(new ToolBar(tools, SWT.FLAT | SWT.RIGHT));
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(JFaceResources.managerFor(bar).create(icon.descriptor()));
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** A field among tools, for words to look for. */
    public Text searchField(Composite tools, String prompt) {
        Text field = dress(new Text(tools, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        field.setMessage(prompt);
        field.setLayoutData(new RowData(160, SWT.DEFAULT));
        return field;
    }

    /** Tabs that are words over a line. */
    public CTabFolder tabs(Composite parent) {
        CTabFolder tabs = dress(new CTabFolder(parent, SWT.TOP | SWT.FLAT));
        tabs.setRenderer(new UnderlinedTabs(tabs, this));
        return tabs;
    }

    /** Widgets such as a tab folder make helpers of their own, which the style sheet must leave alone too. */
    private static void exemptFromStyleSheet(Control owner) {
        Listener exempt = event -> {
            for (Control at = event.widget instanceof Control control ? control : null;
                    at != null;
                    at = at.getParent()) {
                if (at == owner) {
                    event.widget.setData(UNSTYLED, true);
                }
            }
        };
        owner.getDisplay().addFilter(SWT.Skin, exempt);
        owner.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Skin, exempt));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
