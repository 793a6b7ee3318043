package lateral.dsl.xtext;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import lateral.model.BlockEntry;
import lateral.model.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/**
 * The tokens of a parsed model, and the white space and comments between them. Gap i lies before token i, and the last
 * one ends the text. An item is what has a line of its own in a tidy model: a statement, a field or an entry.
 */
final class OriginalText {
    static final int NONE = -1;

    /**
     * A gap between items, in three parts.
     *
     * @param trailing the comments on the line where the item before ends
     * @param loose those that a blank line parts from the item after, and that so belong to neither
     * @param leading the rest, which belongs to the item after
     */
    record GapParts(List<INode> trailing, List<INode> loose, List<INode> leading) {}

    private final List<ILeafNode> tokens = new ArrayList<>();
    private final List<EObject> items = new ArrayList<>();
    private final List<List<INode>> gaps = new ArrayList<>();
    private final Map<INode, Integer> numbers = new IdentityHashMap<>();

    OriginalText(INode root) {
        gaps.add(new ArrayList<>());
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (leaf.isHidden()) {
                gaps.get(tokens.size()).add(leaf);
            } else {
                numbers.put(leaf, tokens.size());
                tokens.add(leaf);
                items.add(itemAround(leaf));
                gaps.add(new ArrayList<>());
            }
        }
    }

    static boolean isItem(EObject object) {
        return object instanceof Statement || object instanceof BlockEntry;
    }

    static boolean isComment(INode hidden) {
        return hidden.getText().startsWith("/");
    }

    static int lineBreaks(INode hidden) {
        return isComment(hidden) ? 0 : hidden.getText().split("\r\n|\r|\n", -1).length - 1;
    }

    int size() {
        return tokens.size();
    }

    /** The innermost item that the token was parsed as part of. */
    EObject item(int token) {
        return items.get(token);
    }

    List<INode> gap(int number) {
        return gaps.get(number);
    }

    /** The numbers of the tokens under a node, in order. */
    IntStream tokensOf(@Nullable INode node) {
        return node == null
                ? IntStream.empty()
                : StreamSupport.stream(node.getLeafNodes().spliterator(), false)
                        .filter(numbers::containsKey)
                        .mapToInt(numbers::get);
    }

    boolean is(int token, String text) {
        return token < size() && tokens.get(token).getText().equals(text);
    }

    /** Whether a gap lies within an item, rather than between items or just inside a brace. */
    boolean isInner(int gap) {
        return gap > 0 && gap < size() && item(gap - 1) == item(gap) && !is(gap, "}");
    }

    GapParts parts(int number) {
        List<INode> gap = gap(number);
        int trailing = 0;
        for (int at = 0; at < gap.size() && lineBreaks(gap.get(at)) == 0; at++) {
            trailing = isComment(gap.get(at)) ? at + 1 : trailing;
        }
        int leading = trailing;
        for (int at = trailing; at < gap.size(); at++) {
            leading = lineBreaks(gap.get(at)) > 1 ? at : leading;
        }
        return new GapParts(gap.subList(0, trailing), gap.subList(trailing, leading), gap.subList(leading, gap.size()));
    }

    /** Goes by the parse tree, since an object that was taken out of the model has lost its container. */
    private static EObject itemAround(INode leaf) {
        INode node = leaf;
        while (node.getParent() != null && !(node.hasDirectSemanticElement() && isItem(node.getSemanticElement()))) {
            node = node.getParent();
        }
        return node.getSemanticElement();
    }
}
