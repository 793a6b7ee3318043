package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.check.WarehouseFields;

/** Says how to colour text. It looks only at a token and its neighbours, so any piece of any text will do. */
public final class Highlighting {
    public enum TokenStyle {
        /** The keyword that starts a statement. */
        STATEMENT,
        KEYWORD,
        /** The name of a warehouse, a policy or an observation. */
        NAME,
        PARAMETER,
        DISTRIBUTION,
        /** The name of a distribution's argument, or of a table's option. */
        ARGUMENT,
        NUMBER,
        QUOTED,
        COMMENT
    }

    public record Stretch(Span span, TokenStyle style) {}

    private static final Set<String> BEFORE_VALUE = Stream.concat(
                    Stream.of("param = + - * / ( : , cost within charge limit transit pack minvalue budget".split(" ")),
                    WarehouseFields.ALL.stream().map(WarehouseFields::keyword))
            .collect(Collectors.toUnmodifiableSet());

    /** Where soft keywords are keywords. A quote stands for any quoted text. */
    private static final Set<String> PHRASES = Set.of(
            "where \",per day,per week,per month,since \",until \",availability from,inventory from,arrivals from,shortages lost,shortages backordered,target fillrate,products from,suppliers from,assortment from,adjustments from,opens \",closes \",forecast auto,forecast from,with \""
                    .split(","));

    private static final Pattern UNIT_OF_TIME = Pattern.compile("(?:day|week|month)s?");

    private static final Set<String> AFTER_NAME = Set.of("=", ":", ",", "{", "->", "<->", "cost", "stock", "demand");
    private static final Set<String> BEFORE_NAME = Set.of(
            "warehouse",
            "product",
            "route",
            "->",
            "<->",
            "correlation",
            "policy",
            "observation",
            "like",
            "replaces",
            "source",
            "supplier");

    /** The fields that name a warehouse, a product or a supplier. */
    private static final Set<String> NAMING = Set.of("like", "replaces", "source", "supplier");

    private Highlighting() {}

    /** In the order of the text. Symbols have no style. */
    public static List<Stretch> of(String text) {
        List<Token> tokens = Tokens.of(text);
        List<Stretch> stretches = new ArrayList<>();
        String before = "";
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            String after = index + 1 < tokens.size() ? tokens.get(index + 1).text() : "";
            boolean opensProduct = token.is("product")
                    && index + 2 < tokens.size()
                    && tokens.get(index + 2).is("{")
                    && tokens.get(index + 1).kind() != Token.Kind.KEYWORD;
            Optional<TokenStyle> style = opensProduct ? Optional.of(TokenStyle.STATEMENT) : style(before, token, after);
            style.ifPresent(found -> stretches.add(new Stretch(Span.of(token), found)));
            // A soft keyword that serves as a name says nothing about what follows it.
            boolean named = style.filter(found -> found == TokenStyle.NAME || found == TokenStyle.PARAMETER)
                    .isPresent();
            before = token.kind() == Token.Kind.COMMENT ? before : named ? "" : token.text();
        }
        return stretches;
    }

    private static Optional<TokenStyle> style(String before, Token token, String after) {
        boolean label = after.equals(":") && (before.equals("(") || before.equals(","));
        TokenStyle keyword =
                ModelParser.STATEMENT_KEYWORDS.contains(token.text()) ? TokenStyle.STATEMENT : TokenStyle.KEYWORD;
        return switch (token.kind()) {
            case KEYWORD -> Optional.of(label ? TokenStyle.ARGUMENT : keyword);
            case WORD ->
                Optional.of(
                        label
                                ? TokenStyle.ARGUMENT
                                : isKeyword(before, token.text(), after) ? keyword : word(before, after));
            case NUMBER -> Optional.of(TokenStyle.NUMBER);
            case QUOTED -> Optional.of(TokenStyle.QUOTED);
            case COMMENT -> Optional.of(TokenStyle.COMMENT);
            case SYMBOL, INVALID -> Optional.empty();
        };
    }

    /** Whether a soft keyword stands in one of its phrases, rather than as a name. */
    private static boolean isKeyword(String before, String word, String after) {
        if (BEFORE_VALUE.contains(before) || BEFORE_NAME.contains(before)) {
            return false;
        }
        if (BEFORE_VALUE.contains(word) || NAMING.contains(word)) {
            return !AFTER_NAME.contains(after);
        }
        if (UNIT_OF_TIME.matcher(word).matches()
                && !AFTER_NAME.contains(after)
                && (before.isEmpty() || before.equals(")") || Character.isDigit(before.charAt(0)))) {
            return true;
        }
        // The workbench colours quoted text by itself, so there the text ends where a quote begins.
        boolean quoteFollows = after.isEmpty() || after.startsWith("\"");
        return PHRASES.contains(before + " " + word) && !after.equals(":")
                || PHRASES.contains(word + " " + (quoteFollows ? "\"" : after));
    }

    private static TokenStyle word(String before, String after) {
        if (after.equals("(")) {
            return TokenStyle.DISTRIBUTION;
        }
        boolean correlated = before.equals(",") && after.equals("=");
        return BEFORE_VALUE.contains(before) && !correlated ? TokenStyle.PARAMETER : TokenStyle.NAME;
    }
}
