package lateral.ui.editor.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import lateral.dsl.ide.Highlighting;
import lateral.dsl.ide.Highlighting.TokenStyle;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.TextDocuments;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** Paints the text in the colours of the current theme. */
public final class Colouring extends PresentationReconciler {
    private static final String COLOUR_PREFIX = "lateral.ui.editor.";

    private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    private final IPropertyChangeListener repaint = this::repaint;
    private Optional<ITextViewer> painted = Optional.empty();

    public Colouring() {
        setDocumentPartitioning(Partitions.ID);
        paint(IDocument.DEFAULT_CONTENT_TYPE, Highlighting::of);
        paint(Partitions.COMMENT, text -> whole(text, TokenStyle.COMMENT));
        paint(Partitions.QUOTED, text -> whole(text, TokenStyle.QUOTED));
    }

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        super.install(viewer);
        painted = Optional.of(viewer);
        themes.addPropertyChangeListener(repaint);
    }

    @Override
    public void uninstall() {
        themes.removePropertyChangeListener(repaint);
        painted = Optional.empty();
        super.uninstall();
    }

    private void repaint(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(COLOUR_PREFIX)) {
            painted.ifPresent(ITextViewer::invalidateTextPresentation);
        }
    }

    private static List<Highlighting.Stretch> whole(String text, TokenStyle style) {
        return List.of(new Highlighting.Stretch(new Span(0, text.length()), style));
    }

    private void paint(String partition, Function<String, List<Highlighting.Stretch>> styles) {
        // The base class only finds the region to repaint after an edit, so its scanner is never used.
        DefaultDamagerRepairer painter = new DefaultDamagerRepairer(new RuleBasedScanner()) {
            @Override
            @NonNullByDefault({})
            public void createPresentation(TextPresentation presentation, ITypedRegion region) {
                int start = region.getOffset();
                int done = 0;
                for (Highlighting.Stretch stretch :
                        styles.apply(TextDocuments.text(fDocument, new Span(start, region.getLength())))) {
                    addPlain(
                            presentation,
                            Span.between(start + done, start + stretch.span().offset()));
                    addRange(
                            presentation,
                            start + stretch.span().offset(),
                            stretch.span().length(),
                            look(stretch.style()));
                    done = stretch.span().end();
                }
                addPlain(presentation, Span.between(start + done, start + region.getLength()));
            }

            /** Plain text gets a style range too, or it would keep its old colour and underline. */
            private void addPlain(TextPresentation presentation, Span span) {
                if (span.length() > 0) {
                    addRange(presentation, span.offset(), span.length(), fDefaultTextAttribute);
                }
            }
        };
        setDamager(painter, partition);
        setRepairer(painter, partition);
    }

    private TextAttribute look(TokenStyle style) {
        Color colour = themes.getCurrentTheme()
                .getColorRegistry()
                .get(COLOUR_PREFIX + style.name().toLowerCase(Locale.ROOT));
        return new TextAttribute(colour, null, style == TokenStyle.STATEMENT ? SWT.BOLD : SWT.NORMAL);
    }
}
