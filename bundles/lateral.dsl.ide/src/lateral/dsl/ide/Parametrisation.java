package lateral.dsl.ide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.dsl.analysis.Reference;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Call;
import lateral.model.Expression;
import lateral.model.Literal;
import lateral.model.Name;
import lateral.model.Pair;
import lateral.model.Parameter;
import lateral.model.ParameterUse;
import lateral.model.Statement;
import lateral.model.check.DistributionKind;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes a number a parameter, which is declared above its statement. The model then means what it meant before.
 *
 * @param number as it is written
 * @param edits the declaration, and the name in place of the number
 * @param names where the name then stands: in place of the number, and in the declaration
 */
public record Parametrisation(String number, String name, List<Edit> edits, List<Span> names) {
    private static final String KEYWORD = "param ";

    /** Empty unless the caret is at a number, and that is not already the whole value of a parameter. */
    public static Optional<Parametrisation> at(ModelText model, int caret) {
        return model.elementAt(caret, Literal.class)
                .filter(literal -> model.isWellFormed() && !(literal.eContainer() instanceof Parameter))
                .map(literal -> of(model, literal));
    }

    /** The parameter whose name or whole value is at the caret. */
    public static Optional<String> existing(ModelText model, int caret) {
        return model.referenceAt(caret)
                .filter(reference -> reference.kind() == Reference.Namespace.PARAMETER)
                .map(Reference::name)
                .or(() -> model.elementAt(caret, Literal.class)
                        .flatMap(literal -> literal.eContainer() instanceof Parameter owner
                                ? Optional.of(owner.getName())
                                : Optional.empty()))
                .map(Name::getText)
                .filter(model.analysis().parameters()::containsKey);
    }

    private static Parametrisation of(ModelText model, Literal literal) {
        String text = model.text();
        Span old = Span.of(literal);
        Statement statement = model.statements().stream()
                .filter(each -> EcoreUtil.isAncestor(each, literal))
                .findFirst()
                .orElseThrow();
        String name = unused(model, words(model, literal, statement));
        int place = aboveComments(text, statement.getOffset());
        String declaration =
                KEYWORD + name + " = " + old.in(text) + model.lines().separator();
        String before = joins(text, old.offset() - 1) ? " " : "";
        return new Parametrisation(
                old.in(text),
                name,
                List.of(
                        new Edit(new Span(place, 0), declaration),
                        new Edit(old, before + name + (joins(text, old.end()) ? " " : ""))),
                List.of(
                        new Span(old.offset() + declaration.length() + before.length(), name.length()),
                        new Span(place + KEYWORD.length(), name.length())));
    }

    private static boolean joins(String text, int at) {
        return at < text.length() && Character.isUnicodeIdentifierPart(text.charAt(at));
    }

    /** The comment lines right above a statement belong to it. */
    private static int aboveComments(String text, int statement) {
        int place = statement;
        List<Token> before = Tokens.of(text.substring(0, statement));
        for (int k = before.size() - 1; k >= 0; k--) {
            Token token = before.get(k);
            boolean startsLine = text.substring(text.lastIndexOf('\n', token.offset()) + 1, token.offset())
                    .isBlank();
            if (token.kind() != Token.Kind.COMMENT
                    || !startsLine
                    || text.substring(token.end(), place)
                                    .chars()
                                    .filter(letter -> letter == '\n')
                                    .count()
                            > 1) {
                break;
            }
            place = token.offset();
        }
        return place;
    }

    /**
     * Whose number it is, and what of: berlin_demand_mean. There are at least two words, since a table of products sets
     * the parameters that its columns are named after.
     */
    private static String words(ModelText model, Literal literal, Statement statement) {
        List<Token> before = Tokens.of(
                Span.between(statement.getOffset(), literal.getOffset()).in(model.text()));
        Set<String> words = new LinkedHashSet<>();
        statement.eAllContents().forEachRemaining(part -> {
            if (part instanceof Name name
                    && !(name.eContainer() instanceof Expression)
                    && EcoreUtil.isAncestor(name.eContainer(), literal)) {
                words.add(name.getText());
            }
        });
        if (words.isEmpty()) {
            words.add(before.get(0).text());
        }
        before.stream()
                .filter(token -> !Glossary.meaning(token.text()).isEmpty() && !token.is("distance"))
                .reduce((earlier, later) -> later)
                .ifPresent(keyword -> words.add(keyword.text()));
        argument(literal).ifPresent(words::add);
        if (words.size() == 1) {
            words.add("value");
        }
        return String.join("_", words)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceFirst("^(?=\\d)", "_");
    }

    private static Optional<String> argument(Literal literal) {
        if (literal.eContainer() instanceof Pair pair && pair.getKey() instanceof ParameterUse key) {
            return Optional.of(key.getName().getText());
        }
        return literal.eContainer() instanceof Call call
                ? DistributionKind.named(call.getName().getText())
                        .flatMap(kind -> kind.arguments().stream()
                                .skip(call.getArguments().indexOf(literal))
                                .findFirst())
                : Optional.empty();
    }

    private static String unused(ModelText model, String wanted) {
        String stem = Spelling.name(wanted).equals(wanted) ? wanted : "some_value";
        Set<String> taken = model.analysis().references().stream()
                .map(reference -> reference.name().getText())
                .collect(Collectors.toSet());
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
