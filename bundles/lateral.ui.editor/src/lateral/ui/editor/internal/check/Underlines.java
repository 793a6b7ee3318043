package lateral.ui.editor.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lateral.dsl.ide.Problem;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;

/** Underlines the problems that have no marker in the model: those of its tables, and all of a file from outside. */
final class Underlines {
    private final Optional<IAnnotationModel> annotations;
    private Annotation[] shown = {};

    Underlines(@Nullable IAnnotationModel annotations) {
        this.annotations = annotations == null ? Optional.empty() : Optional.of(annotations);
    }

    boolean showsMarkers() {
        return annotations
                .filter(AbstractMarkerAnnotationModel.class::isInstance)
                .isPresent();
    }

    void show(List<Problem> problems) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Problem problem : problems) {
            String type = "org.eclipse.ui.workbench.texteditor."
                    + problem.diagnostic().severity().name().toLowerCase(Locale.ROOT);
            added.put(
                    new Annotation(type, false, problem.message()),
                    new Position(problem.span().offset(), problem.span().length()));
        }
        annotations.ifPresent(model -> ((IAnnotationModelExtension) model).replaceAnnotations(shown, added));
        shown = added.keySet().toArray(Annotation[]::new);
    }
}
