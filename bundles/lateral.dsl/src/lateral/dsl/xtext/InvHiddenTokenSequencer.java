package lateral.dsl.xtext;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import lateral.model.Model;
import lateral.model.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.ISerializationContext;
import org.eclipse.xtext.serializer.acceptor.ISequenceAcceptor;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.sequencer.HiddenTokenSequencer;

/**
 * Ties comments and white space to the statement, field or entry that they stand above, beside or in. Xtext's own
 * sequencer ties them to tokens, and so drops the comments around a value that is replaced, and leaves them behind when
 * a statement moves. What this class does not emit, {@link InvFormatter} fills in.
 */
@NonNullByDefault({})
public class InvHiddenTokenSequencer extends HiddenTokenSequencer {
    private static final int NONE = OriginalText.NONE;

    /** Null unless a whole model is serialised that was once parsed. */
    private OriginalText original;

    private EObject model;
    private final Deque<EObject> openItems = new ArrayDeque<>();
    private final BitSet emittedInnerGaps = new BitSet();
    /** The original token that was emitted last, or {@link #NONE} after a new one. */
    private int previous = NONE;

    private boolean atStart = true;

    @Override
    public void init(
            ISerializationContext context,
            EObject root,
            ISequenceAcceptor acceptor,
            ISerializationDiagnostic.Acceptor errors) {
        super.init(context, root, acceptor, errors);
        model = root;
        if (root instanceof Model && rootNode != null) {
            original = new OriginalText(rootNode.getRootNode());
            // The head of the file stays where it is.
            if (!original.gap(0).isEmpty()
                    || original.size() == 0 && root.eContents().isEmpty()) {
                emitHiddenTokens(original.gap(0));
            }
        }
    }

    @Override
    public boolean enterAssignedParserRuleCall(RuleCall call, EObject child, ICompositeNode node) {
        if (original != null && OriginalText.isItem(child)) {
            openItems.push(child);
            tokensOf(child).findFirst().ifPresent(this::emitLeading);
        }
        return super.enterAssignedParserRuleCall(call, child, node);
    }

    @Override
    public void leaveAssignedParserRuleCall(RuleCall call, EObject child) {
        super.leaveAssignedParserRuleCall(call, child);
        if (original != null && OriginalText.isItem(child)) {
            tokensOf(child)
                    .filter(gap -> original.item(gap) == child && original.isInner(gap) && !emittedInnerGaps.get(gap))
                    .mapToObj(original::gap)
                    .filter(gap -> gap.stream().anyMatch(OriginalText::isComment))
                    .forEach(this::emitHiddenTokens);
            tokensOf(child).max().ifPresent(this::emitTrailing);
            openItems.pop();
        }
    }

    /** Xtext loses track of the node of a brace next to a new entry, so it is looked up here. */
    @Override
    public void acceptUnassignedKeyword(Keyword keyword, String token, ILeafNode node) {
        boolean brace = original != null && (token.equals("{") || token.equals("}"));
        int number = brace
                ? tokensOf(openItems.peek())
                        .filter(at -> original.is(at, token))
                        .findFirst()
                        .orElse(NONE)
                : NONE;
        if (number == NONE) {
            super.acceptUnassignedKeyword(keyword, token, node);
            return;
        }
        if (token.equals("}")) {
            emitLeading(number);
        }
        emitHiddenTokens(innerGapBefore(number));
        delegate.acceptUnassignedKeyword(keyword, token, node);
        if (token.equals("{")) {
            emitTrailing(number);
        }
    }

    @Override
    public void finish() {
        if (original == null) {
            super.finish();
            return;
        }
        // Xtext calls this after every object, and after the model last.
        if (openItems.isEmpty() && original.size() > 0) {
            emitLeading(original.size());
        }
        delegate.finish();
    }

    @Override
    protected List<INode> getHiddenNodesBetween(INode from, INode to) {
        if (original == null) {
            return super.getHiddenNodesBetween(from, to);
        }
        return innerGapBefore(original.tokensOf(to)
                .filter(token -> original.item(token) == openItems.peek())
                .findFirst()
                .orElse(NONE));
    }

    /** A new token takes the gap before the one that it replaces. Null leaves the gap to the formatter. */
    private List<INode> innerGapBefore(int token) {
        int gap = token != NONE ? token : previous + 1;
        boolean adjacent = token != NONE && token == previous + 1;
        previous = token;
        atStart = false;
        if (!original.isInner(gap)
                || emittedInnerGaps.get(gap)
                || original.gap(gap).isEmpty() && !adjacent) {
            return null;
        }
        emittedInnerGaps.set(gap);
        return original.gap(gap);
    }

    private void emitTrailing(int token) {
        previous = token;
        List<INode> trailing = original.parts(token + 1).trailing();
        if (!trailing.isEmpty()) {
            emitHiddenTokens(trailing);
        }
    }

    /** Emits what leads up to an item, a closing brace or the end, with the loose comments of removed items before it. */
    private void emitLeading(int token) {
        int first = token;
        while (first > 0 && !EcoreUtil.isAncestor(model, original.item(first - 1))) {
            first--;
        }
        List<INode> hidden = new ArrayList<>();
        List<INode> leading =
                new ArrayList<>(token == 0 ? List.of() : original.parts(token).leading());
        boolean beforeStatement =
                token == original.size() || original.item(token) instanceof Statement && !original.is(token, "}");
        for (int gap = Math.max(1, first); gap <= token; gap++) {
            boolean outsideRemoved = gap == token
                    || !original.isInner(gap)
                            && !original.is(gap, "}")
                            && original.item(gap) instanceof Statement == beforeStatement;
            if (outsideRemoved) {
                hidden.addAll(original.parts(gap).loose());
            }
        }
        boolean opensSomething = token < original.size() ? !original.is(token, "}") : leading.size() > 1;
        if (first > 0 && first < token && opensSomething) {
            keepDistance(original.parts(first).leading(), leading);
        }
        boolean newNeighbourOnLine = first == token
                && token != previous + 1
                && leading.size() == 1
                && OriginalText.lineBreaks(leading.get(0)) == 0;
        hidden.addAll(newNeighbourOnLine ? List.of() : leading);
        if (atStart && !hidden.isEmpty() && !OriginalText.isComment(hidden.get(0))) {
            hidden.remove(0);
        }
        if (!hidden.isEmpty() || token == previous + 1 && (token > 0 || atStart)) {
            emitHiddenTokens(hidden);
        }
    }

    /** What follows a removed item moves into its place, and so keeps a blank line above it. */
    private static void keepDistance(List<INode> removed, List<INode> leading) {
        if (!removed.isEmpty()
                && !leading.isEmpty()
                && OriginalText.lineBreaks(removed.get(0)) >= OriginalText.lineBreaks(leading.get(0))) {
            leading.set(0, removed.get(0));
        }
    }

    private IntStream tokensOf(EObject item) {
        return original.tokensOf(NodeModelUtils.getNode(item));
    }
}
