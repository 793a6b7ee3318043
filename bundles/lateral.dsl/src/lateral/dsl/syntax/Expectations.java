package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * How far some tokens follow the grammar, and what could come next there. It walks the grammar itself, along all
 * alternatives at once, so error messages and completion cannot drift from the parser.
 */
public final class Expectations {
    /** A stack of what remains to be matched. Null is the empty stack. */
    private record Goal(
            AbstractElement element,
            boolean optional,
            boolean repeated,
            @Nullable Goal rest) {
        static Goal of(AbstractElement element, @Nullable Goal rest) {
            return new Goal(
                    element,
                    GrammarUtil.isOptionalCardinality(element),
                    GrammarUtil.isMultipleCardinality(element),
                    rest);
        }
    }

    private final int matched;
    /** The stacks that have a keyword or a terminal on top. */
    private final List<Goal> next = new ArrayList<>();

    private boolean complete;

    private Expectations(int matched) {
        this.matched = matched;
    }

    static Expectations after(ParserRule rule, List<Token> tokens) {
        Expectations state = new Expectations(0);
        state.expand(Goal.of(rule.getAlternatives(), null));
        for (Token token : tokens) {
            Expectations following = state.then(token);
            if (following == state) {
                break;
            }
            state = following;
        }
        return state;
    }

    /** The state after one more token; this one if the token does not fit. */
    Expectations then(Token token) {
        Expectations following = new Expectations(matched + 1);
        for (Goal goal : next) {
            if (goal.element instanceof Keyword keyword ? token.is(keyword.getValue()) : kind(goal) == token.kind()) {
                following.expand(goal.rest);
            }
        }
        return following.next.isEmpty() && !following.complete ? this : following;
    }

    /** The number of tokens before the first that does not fit. */
    public int matched() {
        return matched;
    }

    /** Whether the matched tokens are a whole statement, so that another could start. */
    public boolean isComplete() {
        return complete;
    }

    /** The keywords and symbols that could come next, in the order of the grammar. */
    public List<String> literals() {
        return next.stream()
                .flatMap(goal -> goal.element instanceof Keyword word ? Stream.of(word.getValue()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Whether a word, a quoted text or a number could come next. */
    public boolean allows(Token.Kind kind) {
        return next.stream().anyMatch(goal -> goal.element instanceof RuleCall && kind(goal) == kind);
    }

    /** Whether the name of a table's option could come next: the one word that cannot be quoted. */
    public boolean allowsOption() {
        return allows(Token.Kind.WORD) && !allows(Token.Kind.QUOTED);
    }

    private static Token.Kind kind(Goal terminal) {
        return Token.Kind.valueOf(((RuleCall) terminal.element).getRule().getName());
    }

    private void expand(@Nullable Goal goal) {
        if (goal == null) {
            complete = true;
            return;
        }
        AbstractElement element = goal.element;
        Goal rest = goal.repeated ? new Goal(element, true, true, goal.rest) : goal.rest;
        if (element instanceof Group group) {
            for (int index = group.getElements().size() - 1; index >= 0; index--) {
                rest = Goal.of(group.getElements().get(index), rest);
            }
            expand(rest);
        } else if (element instanceof Alternatives alternatives) {
            for (AbstractElement alternative : alternatives.getElements()) {
                expand(Goal.of(alternative, rest));
            }
        } else if (element instanceof Assignment assignment) {
            expand(Goal.of(assignment.getTerminal(), rest));
        } else if (element instanceof EnumLiteralDeclaration declaration) {
            expand(Goal.of(declaration.getLiteral(), rest));
        } else if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
            // Soft keywords arrive as words, which the neighbouring alternative matches.
            if (call.getRule() != RuleParser.GRAMMAR.getSoftKeywordRule()) {
                expand(Goal.of(call.getRule().getAlternatives(), rest));
            }
        } else if (element instanceof Keyword || element instanceof RuleCall) {
            next.add(new Goal(element, false, false, rest));
        } else {
            // An action, which matches nothing.
            expand(rest);
        }
        if (goal.optional) {
            expand(goal.rest);
        }
    }
}
