package lateral.ui.editor.internal.assist;

import java.util.List;
import lateral.dsl.ide.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Leads through the blanks of inserted text with Tab. */
final class Blanks {
    private Blanks() {}

    /**
     * @param groups what is typed into one blank of a group appears in its others
     * @param exit where the caret goes at the end
     */
    static void leadThrough(ITextViewer viewer, List<List<Span>> groups, int exit) {
        try {
            LinkedModeModel blanks = new LinkedModeModel();
            int stop = 0;
            for (List<Span> alike : groups) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                for (Span blank : alike) {
                    group.addPosition(new LinkedPosition(
                            viewer.getDocument(),
                            blank.offset(),
                            blank.length(),
                            group.isEmpty() ? stop++ : LinkedPositionGroup.NO_STOP));
                }
                blanks.addGroup(group);
            }
            blanks.forceInstall();
            LinkedModeUI guide = new EditorLinkedModeUI(blanks, viewer);
            guide.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
            guide.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            guide.enter();
        } catch (BadLocationException misfit) {
            throw new IllegalStateException("The blanks do not fit the text that was just inserted.", misfit);
        }
    }
}
