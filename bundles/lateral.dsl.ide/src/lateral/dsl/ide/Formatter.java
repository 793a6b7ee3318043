package lateral.dsl.ide;

import java.util.List;
import lateral.dsl.syntax.TextLayout;

/** Gives an editor the {@link TextLayout} of a model. */
public final class Formatter {
    private Formatter() {}

    /** Nothing for a model with a syntax error, since its structure would be a guess. */
    public static List<Edit> format(ModelText model) {
        if (!model.isWellFormed()) {
            return List.of();
        }
        return TextLayout.changes(
                        model.text(), model.analysis().model(), model.lines().separator())
                .stream()
                .map(gap -> new Edit(Span.between(gap.start(), gap.end()), gap.space()))
                .toList();
    }
}
