package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.dsl.xtext.parser.antlr.internal.InternalInvLexer;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.GrammarUtil;

/** Reads the tokens of any text one by one, with the generated lexer. White space is left out. */
public final class Tokens {
    /** The words that are keywords only where no name could stand. As tokens they are {@link Token.Kind#WORD}s. */
    public static final Set<String> SOFT_KEYWORDS =
            GrammarUtil.containedKeywords(RuleParser.GRAMMAR.getSoftKeywordRule()).stream()
                    .map(keyword -> keyword.getValue())
                    .collect(Collectors.toUnmodifiableSet());

    private final InternalInvLexer lexer;

    Tokens(String text) {
        lexer = new InternalInvLexer(new ANTLRStringStream(text));
    }

    /** All tokens, comments included. */
    public static List<Token> of(String text) {
        Tokens tokens = new Tokens(text);
        List<Token> all = new ArrayList<>();
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            all.add(token);
        }
        return all;
    }

    /** The next token that is no comment, or null at the end. */
    @Nullable
    Token nextCode() {
        Token token = next();
        while (token != null && token.kind() == Token.Kind.COMMENT) {
            token = next();
        }
        return token;
    }

    private @Nullable Token next() {
        CommonToken token;
        do {
            token = (CommonToken) lexer.nextToken();
        } while (token.getType() == InternalInvLexer.RULE_WS);
        if (token.getType() == InternalInvLexer.EOF) {
            return null;
        }
        String text = token.getText();
        return new Token(kind(token.getType(), text), text, token.getStartIndex(), token.getType());
    }

    private static Token.Kind kind(int type, String text) {
        return switch (type) {
            case InternalInvLexer.RULE_WORD -> Token.Kind.WORD;
            case InternalInvLexer.RULE_QUOTED -> Token.Kind.QUOTED;
            case InternalInvLexer.RULE_NUMBER -> Token.Kind.NUMBER;
            case InternalInvLexer.RULE_SL_COMMENT, InternalInvLexer.RULE_ML_COMMENT -> Token.Kind.COMMENT;
            case InternalInvLexer.RULE_OTHER, CommonToken.INVALID_TOKEN_TYPE -> Token.Kind.INVALID;
            default ->
                SOFT_KEYWORDS.contains(text)
                        ? Token.Kind.WORD
                        : Character.isLetter(text.charAt(0)) ? Token.Kind.KEYWORD : Token.Kind.SYMBOL;
        };
    }
}
