package lateral.dsl.xtext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.core.Progress;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.TextLayout;
import lateral.dsl.syntax.Tokens;
import lateral.model.Statement;
import lateral.tables.Lines;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;

/**
 * Gives Xtext's serializer the {@link TextLayout} that the editors use. That layout keeps an author's line breaks, so
 * where the text is new, this class first chooses them as an author would.
 */
@NonNullByDefault({})
public class InvFormatter implements IFormatter2 {
    /**
     * The white space between two tokens or comments.
     *
     * @param draft what stands there before it is laid out
     * @param undefined whether the old text has nothing to say about it
     */
    private record Space(int offset, int length, int offsetInDraft, String draft, boolean undefined) {}

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess regions = request.getTextRegionAccess();
        String text = regions.regionForDocument().getText();
        String newline = new Lines(text).separator();
        StringBuilder draft = new StringBuilder();
        List<Space> spaces = draft(regions, text, newline, draft);
        ModelParser.Parsed parsed = ModelParser.parse(draft.toString(), new Lines(draft), Progress.NONE);
        Map<Integer, String> changes = new HashMap<>();
        if (parsed.errors().isEmpty()) {
            TextLayout.changes(draft.toString(), parsed.model(), newline)
                    .forEach(gap -> changes.put(gap.start(), gap.space()));
        }
        return spaces.stream()
                .filter(space ->
                        space.undefined || !request.isFormatUndefinedHiddenRegionsOnly() && isAskedFor(space, request))
                .map(space -> regions.getRewriter()
                        .createReplacement(
                                space.offset, space.length, changes.getOrDefault(space.offsetInDraft, space.draft)))
                .toList();
    }

    private static boolean isAskedFor(Space space, FormatterRequest request) {
        return request.getRegions().isEmpty()
                || request.getRegions().stream()
                        .anyMatch(region -> region.contains(new TextRegion(space.offset, space.length)));
    }

    /** Writes the text with something in every undefined space. */
    private static List<Space> draft(ITextRegionAccess regions, String text, String newline, StringBuilder draft) {
        List<Space> spaces = new ArrayList<>();
        int done = 0;
        for (IHiddenRegion hidden = regions.regionForRootEObject().getPreviousHiddenRegion();
                hidden != null;
                hidden = hidden.getNextHiddenRegion()) {
            int start = hidden.getOffset();
            List<IComment> comments = hidden.getParts().stream()
                    .filter(IComment.class::isInstance)
                    .map(IComment.class::cast)
                    .toList();
            for (int index = 0; index <= comments.size(); index++) {
                int end = index < comments.size() ? comments.get(index).getOffset() : hidden.getEndOffset();
                boolean undefined = index == 0
                        ? hidden.isUndefined() || hidden.getLength() == 0 && wouldJoin(hidden)
                        : end < text.length()
                                && needsBreak(
                                        comments.get(index - 1),
                                        text.substring(start, end),
                                        index == comments.size() ? hidden.getNextSemanticRegion() : null);
                String space = undefined ? choose(hidden, newline, index > 0) : text.substring(start, end);
                draft.append(text, done, start);
                spaces.add(new Space(start, end - start, draft.length(), space, undefined));
                draft.append(space);
                done = end;
                start = index < comments.size() ? comments.get(index).getEndOffset() : end;
            }
        }
        return spaces;
    }

    /** Whether two tokens would read as one, since a value has changed, as in {@code warehouse"A"} without its quotes. */
    private static boolean wouldJoin(IHiddenRegion hidden) {
        ISemanticRegion before = hidden.getPreviousSemanticRegion();
        ISemanticRegion after = hidden.getNextSemanticRegion();
        return before != null
                && after != null
                && Tokens.of(before.getText() + after.getText()).stream()
                        .noneMatch(token -> token.end() == before.getLength());
    }

    /** A line comment has to end its line, and any comment is kept apart from a new object. */
    private static boolean needsBreak(IComment comment, String space, ISemanticRegion next) {
        if (comment.getText().startsWith("//")) {
            return !space.contains("\n") && !space.contains("\r");
        }
        return space.isEmpty() && next != null && NodeModelUtils.getNode(next.getSemanticElement()) == null;
    }

    /** A new block has a line for each entry, and a blank line parts blocks and statements of different kinds. */
    private static String choose(IHiddenRegion hidden, String newline, boolean afterComment) {
        ISemanticRegion before = hidden.getPreviousSemanticRegion();
        ISemanticRegion after = hidden.getNextSemanticRegion();
        if (before == null || after == null) {
            return afterComment ? newline : "";
        }
        Statement above = EcoreUtil2.getContainerOfType(before.getSemanticElement(), Statement.class);
        Statement below = EcoreUtil2.getContainerOfType(after.getSemanticElement(), Statement.class);
        if (above != below) {
            return newline.repeat(
                    above.eClass() == below.eClass() && !before.getText().equals("}") ? 1 : 2);
        }
        boolean opensNewBlock =
                before.getText().equals("{") && !after.getText().equals("}") && NodeModelUtils.getNode(above) == null;
        return afterComment || opensNewBlock ? newline : " ";
    }
}
