package lateral.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** What is refused at once, rather than tried at length. */
public final class Limits {
    public static final int WAREHOUSES = 5_000;
    public static final String TOO_MANY_WAREHOUSES = "The model has more than 5,000 warehouses, which is the limit.";
    public static final int MODEL_SIZE = 20 * 1024 * 1024;
    public static final String TOO_LARGE =
            "The model file is larger than 20 MB, which is the limit. Move warehouses and routes into tables.";

    private static final int NESTING = 200;

    private Limits() {}

    /** Runs before the parser, which goes one call deeper for every parenthesis and every sign. */
    public static Optional<SyntaxError> checkNesting(List<Token> tokens) {
        Deque<Integer> outer = new ArrayDeque<>();
        int base = 0;
        int depth = 0;
        boolean afterOperand = false;
        for (Token token : tokens) {
            if (token.is("(")) {
                outer.push(base);
                // After an operand it opens the arguments of a distribution, which do not nest.
                depth += afterOperand ? 0 : 1;
                base = depth;
            } else if (token.is("-") && !afterOperand) {
                depth++;
            } else {
                base = token.is(")") && !outer.isEmpty() ? outer.pop() : base;
                depth = base;
            }
            if (depth > NESTING) {
                String message = "This expression is nested more than 200 deep, which is the limit. "
                        + "Give its parts names with 'param'.";
                return Optional.of(SyntaxError.limit(token, message));
            }
            afterOperand = token.isName() || token.kind() == Token.Kind.NUMBER || token.is(")") || token.is("distance");
        }
        return Optional.empty();
    }
}
