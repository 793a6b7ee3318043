package lateral.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left, problems, runs and progress below, and all the remaining width for models and results. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "lateral.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.21f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.58f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.79f, editors);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addView("lateral.ui.runs");
        below.addView(IPageLayout.ID_PROGRESS_VIEW);
    }
}
