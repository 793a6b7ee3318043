package lateral.ui.editor.internal.assist;

import java.util.Optional;
import java.util.stream.Stream;
import lateral.dsl.ide.Description;
import lateral.ui.editor.internal.EditorIcons;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** Shows a hover in native widgets: problems with links to their fixes, and then descriptions. */
final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int WIDEST_TEXT_IN_CHARACTERS = 80;
    private static final int BORDER_OPACITY = 70;

    private Optional<Composite> body = Optional.empty();

    HoverControl(Shell parent) {
        super(parent, (String) null);
        create();
    }

    @Override
    @NonNullByDefault({})
    protected void createContent(Composite parent) {
        Composite content = new Composite(parent, SWT.NONE);
        content.setBackground(parent.getBackground());
        content.setForeground(parent.getForeground());
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 4).applyTo(content);
        // Not every desktop gives a hover a border or a shadow.
        content.addPaintListener(event -> {
            event.gc.setAlpha(BORDER_OPACITY);
            event.gc.drawRectangle(0, 0, content.getSize().x - 1, content.getSize().y - 1);
        });
        body = Optional.of(content);
    }

    @Override
    @NonNullByDefault({})
    public void setInput(Object input) {
        Composite parent = body.orElseThrow();
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        if (input instanceof ModelHover.HoverContent content) {
            content.troubles().forEach(trouble -> addTrouble(section(parent, 2), trouble, content.viewer()));
            content.descriptions().forEach(description -> addDescription(section(parent, 3), description));
        }
        parent.layout(true, true);
    }

    @Override
    public boolean hasContents() {
        return body.orElseThrow().getChildren().length > 0;
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    /** Only the screen limits the size: the text wraps by itself, and a fix that is cut off cannot be clicked. */
    @Override
    public Point computeSizeConstraints(int widthInCharacters, int heightInCharacters) {
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(screen.width, screen.height);
    }

    /** Eclipse keeps a hover open under the pointer only if it has this creator. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverControl(parent);
    }

    private void addTrouble(Composite section, ModelHover.Trouble trouble, ITextViewer viewer) {
        icon(section, EditorIcons.of(trouble.problem().diagnostic().severity()));
        text(section, trouble.problem().message(), 1);
        for (FixProposal fix : trouble.fixes()) {
            icon(section, fix.getImage());
            Link link = inheriting(new Link(section, SWT.NONE));
            // A name in the title must not be taken for markup.
            link.setText("<a>"
                    + LegacyActionTools.escapeMnemonics(fix.getDisplayString()).replace("<", "<\u200B") + "</a>");
            link.setLinkForeground(JFaceColors.getHyperlinkText(link.getDisplay()));
            link.addListener(SWT.Selection, event -> {
                setVisible(false);
                fix.applyIn(viewer);
            });
        }
    }

    private static void addDescription(Composite section, Description description) {
        text(section, description.title(), 3)
                .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        for (Description.Fact fact : description.facts()) {
            text(section, fact.name(), 1);
            text(section, fact.value(), 1);
            text(section, fact.origin(), 1)
                    .setForeground(JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR));
        }
        if (!description.remark().isEmpty()) {
            text(section, description.remark(), 3);
        }
    }

    private static Composite section(Composite parent, int columns) {
        if (parent.getChildren().length > 0) {
            GridDataFactory.fillDefaults()
                    .hint(SWT.DEFAULT, 8)
                    .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
        Composite section = inheriting(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(columns == 2 ? 6 : 18, 3)
                .applyTo(section);
        return section;
    }

    private static void icon(Composite parent, Image image) {
        Label icon = inheriting(new Label(parent, SWT.NONE));
        icon.setImage(image);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 1)
                .applyTo(icon);
    }

    private static Label text(Composite parent, String text, int columns) {
        Label label = inheriting(new Label(parent, SWT.WRAP));
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GC measure = new GC(label);
        int widest = Dialog.convertWidthInCharsToPixels(measure.getFontMetrics(), WIDEST_TEXT_IN_CHARACTERS);
        measure.dispose();
        boolean wraps = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest;
        GridDataFactory.swtDefaults()
                .span(columns, 1)
                .hint(wraps ? widest : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private static <T extends Control> T inheriting(T control) {
        control.setBackground(control.getParent().getBackground());
        control.setForeground(control.getParent().getForeground());
        return control;
    }
}
