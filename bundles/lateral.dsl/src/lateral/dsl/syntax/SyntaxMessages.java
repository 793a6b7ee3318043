package lateral.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.model.Quantity;
import lateral.model.check.Phrases;
import lateral.tables.Lines;
import lateral.tables.Names;
import org.eclipse.xtext.ParserRule;

/** Says in plain English why some tokens do not follow a rule. Known slips come first, the general message last. */
final class SyntaxMessages {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "(", "distance");
    private static final String QUOTE_NAMES = " A name with spaces or punctuation needs double quotes.";

    private static final int DATE_TOKENS = 5;

    private final ParserRule rule;
    private final List<Token> tokens;
    private final Lines lines;
    private final Expectations expected;
    /** The index of the first token that does not fit. */
    private final int at;

    SyntaxMessages(ParserRule rule, List<Token> tokens, Lines lines) {
        this.rule = rule;
        this.tokens = tokens;
        this.lines = lines;
        expected = Expectations.after(rule, tokens);
        at = expected.matched();
    }

    SyntaxError explain() {
        if (at == tokens.size()) {
            return unfinished();
        }
        Token found = tokens.get(at);
        if (found.kind() == Token.Kind.INVALID) {
            return percentage(found).orElseGet(() -> StrayCharacters.explain(found));
        }
        return decimalComma(at)
                .or(() -> decimalComma(at - 2))
                .or(this::bareDate)
                .or(() -> needsQuotes(found))
                .or(this::fieldOfProduct)
                .or(this::missingValue)
                .or(() -> statementInBlock(found))
                .or(() -> splitKeyword(found))
                .or(() -> misspeltKeyword(found))
                .orElseGet(() -> unexpected(found));
    }

    private SyntaxError unfinished() {
        Token last = tokens.get(at - 1);
        if (expected.literals().contains("}")) {
            return SyntaxError.at(last, "The block is not closed: add '}' after " + Phrases.cite(last.text()) + ".")
                    .withFix("Add '}'", last.text() + " }");
        }
        return SyntaxError.at(last, "Expected " + wanted() + " after " + Phrases.cite(last.text()) + ".");
    }

    private Optional<SyntaxError> decimalComma(int comma) {
        if (comma < 1 || comma + 1 >= tokens.size() || !tokens.get(comma).is(",")) {
            return Optional.empty();
        }
        Token before = tokens.get(comma - 1);
        Token after = tokens.get(comma + 1);
        if (before.kind() != Token.Kind.NUMBER
                || after.kind() != Token.Kind.NUMBER
                || before.end() + 1 != after.offset()
                || comma < at && (before.text() + after.text()).contains(".")) {
            return Optional.empty();
        }
        String decimal = before.text().replace(".", "") + "." + after.text();
        String cure = after.text().length() == 3 ? decimal + " or " + before.text() + after.text() : decimal;
        String message = "Numbers in a model take a decimal point and no thousands separator: write " + cure + ".";
        return Optional.of(SyntaxError.at(before, after, message).withFix("Change to " + decimal, decimal));
    }

    /** A keyword or a number where a name would do, provided that the next token would then fit as well. */
    private Optional<SyntaxError> needsQuotes(Token found) {
        boolean keyword = found.kind() == Token.Kind.KEYWORD;
        if (!(keyword || found.kind() == Token.Kind.NUMBER) || !expected.allows(Token.Kind.WORD)) {
            return Optional.empty();
        }
        List<Token> trial = new ArrayList<>(tokens.subList(0, Math.min(at + 2, tokens.size())));
        trial.set(at, new Token(Token.Kind.QUOTED, found.text(), found.offset(), found.type()));
        if (Expectations.after(rule, trial).matched() < trial.size()) {
            return Optional.empty();
        }
        String quoted = Spelling.quote(found.text());
        String message = Phrases.cite(found.text()) + (keyword ? " is a keyword." : " is a number.")
                + " To use it as a name, put it in double quotes: " + quoted + ".";
        return Optional.of(SyntaxError.at(found, message).withFix("Change to " + quoted, quoted));
    }

    private Optional<SyntaxError> bareDate() {
        List<Token> parts = tokens.subList(at, Math.min(at + DATE_TOKENS, tokens.size()));
        String date = parts.stream().map(Token::text).collect(Collectors.joining());
        String quoted = Spelling.quote(date);
        return Optional.of(SyntaxError.at(parts.get(0), parts.get(parts.size() - 1), "A date needs quotes: " + quoted)
                        .withFix("Put it in quotes", quoted))
                .filter(error -> expected.allows(Token.Kind.QUOTED) && date.matches("\\d{4}-\\d\\d?-\\d\\d?"));
    }

    /** As in "product Rolls { multiple 12 }". */
    private Optional<SyntaxError> fieldOfProduct() {
        return Optional.of(at)
                .filter(place -> place > 3
                        && tokens.get(0).is("product")
                        && tokens.get(place).kind() == Token.Kind.NUMBER)
                .map(place -> tokens.get(place - 1))
                .filter(word -> expected.literals().contains("=") && isField(word))
                .map(
                        word -> SyntaxError.at(
                                word,
                                Phrases.cite(word.text())
                                        + " is a field of a warehouse. Give it a parameter in the defaults, and set that here with '=', or use an assortment."));
    }

    /** As in "minimum multiple 12", where the second word has been taken for a parameter. */
    private Optional<SyntaxError> missingValue() {
        Token.Kind kind = tokens.get(at).kind();
        boolean value = kind == Token.Kind.NUMBER || kind == Token.Kind.QUOTED;
        return value
                        && at > 2
                        && expected.literals().contains("}")
                        && isField(tokens.get(at - 2))
                        && isField(tokens.get(at - 1))
                ? Optional.of(SyntaxError.at(
                        tokens.get(at - 2),
                        "Expected a value after "
                                + Phrases.cite(tokens.get(at - 2).text()) + "."))
                : Optional.empty();
    }

    private static boolean isField(Token word) {
        return Stream.of(Quantity.values())
                .anyMatch(field -> word.is(field.name().toLowerCase(Locale.ROOT)));
    }

    private Optional<SyntaxError> percentage(Token found) {
        if (at == 0 || !found.text().equals("%") || tokens.get(at - 1).kind() != Token.Kind.NUMBER) {
            return Optional.empty();
        }
        Token number = tokens.get(at - 1);
        String share = Phrases.literal(Double.parseDouble(number.text()) / 100);
        return Optional.of(
                SyntaxError.at(number, found, "Numbers in a model take no percent sign: write " + share + ".")
                        .withFix("Change to " + share, share));
    }

    private Optional<SyntaxError> statementInBlock(Token found) {
        boolean misplaced = expected.literals().contains("}")
                && Expectations.after(RuleParser.GRAMMAR.getStatementRule(), tokens.subList(at, tokens.size()))
                                .matched()
                        > 1;
        String cure = found.is("target")
                ? " Move it out, or write just 'fillrate' for a warehouse's own target."
                : " Move it out.";
        return Optional.of(SyntaxError.at(
                        found,
                        Phrases.cite(found.text()) + " starts a statement of its own, and cannot stand in a block."
                                + cure))
                .filter(error -> misplaced);
    }

    /** As in "lead time". */
    private Optional<SyntaxError> splitKeyword(Token found) {
        return tokens.stream()
                .skip(at + 1L)
                .findFirst()
                .filter(next ->
                        found.kind() == Token.Kind.WORD && expected.literals().contains(found.text() + next.text()))
                .map(next -> {
                    String keyword = found.text() + next.text();
                    return SyntaxError.at(found, next, "Write '" + keyword + "' as one word.")
                            .withFix("Change to '" + keyword + "'", keyword);
                });
    }

    private Optional<SyntaxError> misspeltKeyword(Token found) {
        List<String> keywords = new ArrayList<>(expected.literals());
        if (mayStartStatement()) {
            keywords.addAll(ModelParser.STATEMENT_KEYWORDS);
        }
        keywords.removeIf(literal -> !Character.isLetter(literal.charAt(0)));
        if (found.kind() != Token.Kind.WORD) {
            return Optional.empty();
        }
        return new Names(keywords)
                .nearest(found.text())
                .map(keyword -> SyntaxError.at(
                                found,
                                Phrases.cite(found.text()) + " is not a keyword. Did you mean '" + keyword + "'?")
                        .withFix("Change to '" + keyword + "'", keyword));
    }

    private SyntaxError unexpected(Token found) {
        String message = "Expected " + wanted() + ", but found " + Phrases.cite(found.text()) + ".";
        return SyntaxError.at(found, message + (at == 0 ? "" : hint(tokens.get(at - 1), found)));
    }

    private String hint(Token previous, Token found) {
        boolean sameLine = lines.line(previous.offset()) == lines.line(found.offset());
        boolean afterValue = expected.literals().contains("*");
        if (found.is(",") && expected.literals().contains("}")) {
            return " The entries of a block need no commas.";
        }
        if (previous.kind() == Token.Kind.KEYWORD && !previous.is("param") && (found.is(":") || found.is("="))) {
            return " Leave it out: a value follows its keyword directly.";
        }
        if (sameLine && previous.kind() == Token.Kind.NUMBER && found.kind() == Token.Kind.NUMBER) {
            return " Write a number without spaces.";
        }
        if (found.is("-") && expected.literals().contains("->")) {
            return " An arrow has no spaces in it." + QUOTE_NAMES;
        }
        boolean joined = found.is("-") || found.is("/") || found.kind() == Token.Kind.NUMBER || found.isName();
        return sameLine && joined && !afterValue && previous.kind() == Token.Kind.WORD ? QUOTE_NAMES : "";
    }

    private boolean mayStartStatement() {
        return rule == RuleParser.GRAMMAR.getStatementRule() && (at == 0 || expected.isComplete());
    }

    private String wanted() {
        if (mayStartStatement() && !(at > 0 && expected.literals().contains("where"))) {
            return "a new statement, such as 'warehouse' or 'route'";
        }
        List<String> literals = new ArrayList<>(expected.literals());
        List<String> choices = new ArrayList<>();
        if (expected.allows(Token.Kind.NUMBER)) {
            choices.add(at > 0 && !tokens.get(at - 1).is("demand") ? "a number" : "a number or a distribution");
        } else if (expected.allowsOption()) {
            return "an option such as 'sheet'";
        } else if (expected.allows(Token.Kind.WORD)) {
            choices.add("a name");
        } else if (expected.allows(Token.Kind.QUOTED)) {
            choices.add("a text in double quotes");
        }
        // That a calculation could start or go on is true almost everywhere, and helps nobody.
        if (literals.contains("-")) {
            literals.removeAll(OPERATORS);
        }
        literals.forEach(literal -> choices.add("'" + literal + "'"));
        if (mayStartStatement()) {
            choices.add("a new statement");
        }
        return choices.isEmpty() ? "nothing more" : Phrases.listAll(choices, "or");
    }
}
