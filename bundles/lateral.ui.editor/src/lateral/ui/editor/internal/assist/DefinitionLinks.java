package lateral.ui.editor.internal.assist;

import lateral.dsl.Place;
import lateral.dsl.ide.Navigation;
import lateral.dsl.ide.Span;
import lateral.ui.editor.internal.TextDocuments;
import lateral.ui.editor.internal.check.LiveModel;
import lateral.ui.internal.Editors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;

/** Makes names and paths into links, for F3 and Ctrl+click. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    @Override
    @NonNullByDefault({})
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        IHyperlink[] links =
                LiveModel.now(viewer.getDocument())
                        .flatMap(model -> Navigation.definition(model, region.getOffset()))
                        .stream()
                        .flatMap(link ->
                                link.targets().stream().map(target -> new Definition(viewer, link.origin(), target)))
                        .limit(several ? Long.MAX_VALUE : 1)
                        .toArray(IHyperlink[]::new);
        return links.length == 0 ? null : links;
    }

    private record Definition(ITextViewer viewer, Span origin, Place target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return TextDocuments.region(origin);
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Line " + target.line() + " of " + target.file().getFileName();
        }

        @Override
        public void open() {
            if (target.isInTable()) {
                Editors.reveal(target.file(), target.line(), target.column());
            } else {
                ((ITextViewerExtension5) viewer).exposeModelRange(new Region(target.offset(), target.length()));
                viewer.setSelectedRange(target.offset(), target.length());
                viewer.revealRange(target.offset(), target.length());
            }
        }
    }
}
