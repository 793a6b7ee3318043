package lateral.ui.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lateral.ui.internal.Look;
import lateral.ui.internal.help.Manual.Spot;
import lateral.ui.internal.help.Passage.Phrase;
import lateral.ui.internal.help.Typesetter.TextLine;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one page of the manual, and sets it anew when its width changes. */
final class ManualText {
    private static final int WIDEST = 900;

    private final Look look;
    private final StyledText text;
    private final ResourceManager resources;
    private final Map<Phrase, Integer> widths = new HashMap<>();
    private List<TextLine> lines = List.of();
    private Spot shown;
    private int width;

    /** @param follow is told the address of a link that is clicked */
    ManualText(Composite parent, Look look, Spot start, Consumer<String> follow) {
        this.look = look;
        shown = start;
        text = look.dress(new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL | SWT.FULL_SELECTION));
        resources = JFaceResources.managerFor(text);
        text.setFont(look.plain);
        text.setMargins(Look.MARGIN, 0, Look.MARGIN, 0);
        text.setLineSpacing(3);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
            if (event.button == 1
                    && text.getSelectionCount() == 0
                    && style != null
                    && style.data instanceof String address) {
                follow.accept(address);
            }
        });
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                Rectangle all = image.getBounds();
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(
                        image,
                        0,
                        0,
                        all.width,
                        all.height,
                        event.x,
                        event.y,
                        event.style.metrics.width,
                        event.style.metrics.ascent);
            }
        });
        text.addListener(SWT.Resize, event -> {
            int room = Math.min(WIDEST, text.getSize().x - 3 * Look.MARGIN);
            if (room != width && room > 0) {
                Spot top = top();
                width = room;
                typeset();
                scrollTo(top);
            }
        });
    }

    Control control() {
        return text;
    }

    Spot shown() {
        return shown;
    }

    /** A row or a paragraph is marked, and has a little of what leads to it in view. */
    void show(Spot spot) {
        shown = spot;
        typeset();
        scrollTo(new Spot(spot.page(), Math.max(spot.section().index(), spot.index() - 2)));
    }

    /** The passage that the reader has come to. */
    Spot top() {
        return lines.isEmpty()
                ? shown
                : new Spot(shown.page(), lines.get(text.getTopIndex()).passage());
    }

    private void scrollTo(Spot spot) {
        text.setTopIndex((int)
                lines.stream().takeWhile(line -> line.passage() < spot.index()).count());
    }

    private void typeset() {
        if (width == 0) {
            return;
        }
        GC measure = new GC(text);
        lines = new Typesetter(
                        width,
                        phrase -> widths.computeIfAbsent(phrase, unknown -> {
                            measure.setFont(font(phrase.face()));
                            return measure.stringExtent(phrase.text()).x;
                        }))
                .set(shown.page().passages());
        measure.dispose();
        StringBuilder content = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        for (TextLine line : lines) {
            for (Phrase phrase : line.phrases()) {
                StyleRange style = style(phrase, shown.page().passages().get(line.passage()));
                style.start = content.length();
                style.length = phrase.text().length();
                styles.add(style);
                content.append(phrase.text());
            }
            content.append('\n');
        }
        text.setText(content.toString().replaceFirst("\n\\z", ""));
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        for (int number = 0; number < lines.size(); number++) {
            TextLine line = lines.get(number);
            boolean sought = line.passage() == shown.index()
                    && shown.passage().kind() != Passage.Kind.HEADING
                    && !line.phrases().isEmpty();
            text.setLineTabStops(
                    number, 1, line.stops().stream().mapToInt(Integer::intValue).toArray());
            text.setLineBackground(
                    number, 1, sought ? look.tint(look.accent, 0.2) : line.shaded() ? look.card : look.background);
        }
    }

    private StyleRange style(Phrase phrase, Passage passage) {
        StyleRange style = new StyleRange();
        style.font = font(phrase.face());
        if (!phrase.link().isEmpty()) {
            style.data = phrase.link();
            style.foreground = look.accent;
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
        } else if (phrase.text().equals(Typesetter.PICTURE)) {
            Image image = resources.create(ImageDescriptor.createFromURL(Manual.file(passage.mark())));
            Rectangle all = image.getBounds();
            int across = Math.min(all.width, width - Look.MARGIN);
            style.data = image;
            style.metrics = new GlyphMetrics(all.height * across / all.width, 0, across);
        }
        return style;
    }

    private Font font(Passage.Face face) {
        return switch (face) {
            case PLAIN -> look.plain;
            case ITALIC -> JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT);
            case BOLD -> look.bold;
            case CODE -> JFaceResources.getTextFont();
            case SECTION -> look.title;
            case TITLE -> look.figure;
        };
    }
}
