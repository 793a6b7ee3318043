package lateral.ui.editor.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Parametrisation;
import lateral.dsl.ide.Span;
import lateral.dsl.ide.Topic;
import lateral.ui.editor.internal.EditorIcons;
import lateral.ui.editor.internal.TextDocuments;
import lateral.ui.internal.launch.Sweeps;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Image;

/** Makes a number a parameter, or sweeps one. Like a quick fix, it does nothing once the text has changed. */
final class ParameterProposal extends PlainProposal {
    private static final String SWEEP = "Saves the model, and proposes a range of values to optimize for.";

    private final ModelText model;
    private final String title;
    private final String help;
    private final Consumer<ITextViewer> action;

    private ParameterProposal(ModelText model, String title, String help, Consumer<ITextViewer> action) {
        this.model = model;
        this.title = title;
        this.help = help;
        this.action = action;
    }

    static List<ParameterProposal> at(ModelText model, int caret) {
        List<ParameterProposal> proposals = new ArrayList<>();
        Parametrisation.at(model, caret).ifPresent(change -> {
            String title = "Make " + change.number() + " a parameter";
            String help = "Declares " + change.name() + " above this statement. ";
            proposals.add(new ParameterProposal(model, title, help + "Type a better name, and press Enter.", viewer -> {
                TextDocuments.apply(viewer, change.edits());
                Span use = change.names().get(0);
                Blanks.leadThrough(viewer, List.of(change.names()), use.end());
                viewer.setSelectedRange(use.offset(), use.length());
            }));
            proposals.add(new ParameterProposal(model, title + " and sweep it...", help + SWEEP, viewer -> {
                TextDocuments.apply(viewer, change.edits());
                Sweeps.configure(model.file(), change.name());
            }));
        });
        Parametrisation.existing(model, caret)
                .ifPresent(name -> proposals.add(new ParameterProposal(
                        model, "Sweep " + name + "...", SWEEP, viewer -> Sweeps.configure(model.file(), name))));
        return proposals;
    }

    @Override
    @NonNullByDefault({})
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        if (viewer.isEditable() && viewer.getDocument().get().equals(model.text())) {
            action.accept(viewer);
        }
    }

    @Override
    public String getDisplayString() {
        return title;
    }

    @Override
    String help() {
        return help;
    }

    @Override
    public Image getImage() {
        return EditorIcons.of(Topic.PARAMETER);
    }
}
