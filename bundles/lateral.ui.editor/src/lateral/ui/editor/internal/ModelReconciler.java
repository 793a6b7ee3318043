package lateral.ui.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.dsl.ide.Folding;
import lateral.ui.editor.internal.check.Subscription;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.IProjectionListener;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/**
 * Has a viewer's document checked for as long as it is shown, and keeps its folds up to date. The platform's own
 * reconciler is not used, since it waits half a second and cannot be woken by a table.
 */
public final class ModelReconciler implements IReconciler {
    private Optional<Subscription> subscription = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        subscription = Optional.of(new Subscription(viewer, model -> fold(viewer)));
        if (viewer instanceof ProjectionViewer folding) {
            // The editor turns folding on after it has installed this, and the first check may be over by then.
            folding.addProjectionListener(new IProjectionListener() {
                @Override
                public void projectionEnabled() {
                    fold(viewer);
                }

                @Override
                public void projectionDisabled() {
                    // The viewer drops its folds itself.
                }
            });
        }
    }

    @Override
    public void uninstall() {
        subscription.ifPresent(Subscription::cancel);
    }

    @Override
    @NonNullByDefault({})
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    /** A fold that is still right is left alone, so it stays collapsed. */
    private static void fold(ITextViewer viewer) {
        if (!(viewer instanceof ProjectionViewer folding) || !folding.isProjectionMode()) {
            return;
        }
        IDocument document = viewer.getDocument();
        Set<Position> wanted = new HashSet<>();
        for (Folding.Fold fold : Folding.of(document.get())) {
            int start = TextDocuments.lineStart(document, fold.firstLine());
            wanted.add(new Position(start, TextDocuments.lineStart(document, fold.lastLine() + 1) - start));
        }
        ProjectionAnnotationModel folds = folding.getProjectionAnnotationModel();
        List<Annotation> gone = new ArrayList<>();
        folds.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(folds.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            folds.replaceAnnotations(gone.toArray(Annotation[]::new), added);
        }
    }
}
