package lateral.ui.editor.internal.assist;

import java.nio.file.Path;
import lateral.ui.editor.internal.check.LiveModel;
import lateral.ui.editor.internal.check.Markers;
import lateral.ui.internal.Editors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;

/** Gives a marker its quick fixes. They are made in the model's editor, where they can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    @NonNullByDefault({})
    public boolean hasResolutions(IMarker marker) {
        return Markers.isFixable(marker);
    }

    @Override
    @NonNullByDefault({})
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Markers.model(marker).map(LiveModel::now).stream()
                .flatMap(model -> model.problems().stream()
                        .filter(problem -> Markers.standsFor(marker, problem))
                        .limit(1)
                        .flatMap(problem -> FixProposal.of(model, problem, problem.fixes()).stream())
                        .map(fix -> new Resolution(model.file(), fix)))
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(Path model, FixProposal fix) implements IMarkerResolution2 {
        @Override
        @NonNullByDefault({})
        public void run(IMarker marker) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> Editors.open(model)
                            .map(part -> part.getAdapter(ITextViewer.class))
                            .ifPresent(fix::applyIn));
        }

        @Override
        public String getLabel() {
            return fix.getDisplayString();
        }

        @Override
        public @Nullable String getDescription() {
            return fix.getAdditionalProposalInfo();
        }

        @Override
        public Image getImage() {
            return fix.getImage();
        }
    }
}
