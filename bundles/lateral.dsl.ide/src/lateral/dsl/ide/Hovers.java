package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.dsl.Catalogue;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.ide.Description.Fact;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Call;
import lateral.model.Expression;
import lateral.model.Literal;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Parameter;
import lateral.model.Source;
import lateral.model.SupplierBlock;
import lateral.model.Text;
import lateral.model.check.ConditionGuide;
import lateral.model.check.DistributionKind;
import lateral.model.check.FunctionKind;
import lateral.model.check.Phrases;
import lateral.model.network.InvHistory;

/** Explains what is under the pointer. */
public final class Hovers {

    private Hovers() {}

    /** The conditions that are broken there, and then the word itself. */
    public static List<Description> at(ModelText model, int offset) {
        List<ConditionGuide> broken = model.underlinedAt(new Span(offset, 0)).stream()
                .flatMap(problem -> problem.condition().stream())
                .toList();
        Stream<Description> conditions = broken.stream()
                .map(guide -> new Description(
                        "Condition " + guide.number() + ": " + guide.formula(),
                        List.of(),
                        guide.meaning() + (guide == broken.get(broken.size() - 1) ? " " + Glossary.CONDITIONS : "")));
        Optional<Description> word = Tokens.of(model.text()).stream()
                .filter(token ->
                        token.kind() != Token.Kind.SYMBOL && Span.of(token).touches(offset))
                .findFirst()
                .flatMap(token -> describe(model, token));
        return Stream.concat(conditions, word.stream()).toList();
    }

    /** What to look up for the caret, best first: the codes of its problems, and then the words of the language from there back to the start of its statement. */
    public static List<String> keywordsAt(ModelText model, int caret) {
        List<String> words = new ArrayList<>();
        model.statements().stream()
                .map(Span::of)
                .filter(span -> span.touches(caret))
                .findFirst()
                .ifPresent(statement -> Tokens.of(statement.in(model.text())).stream()
                        .filter(token -> statement.offset() + token.offset() <= caret
                                && (!Glossary.meaning(token.text()).isEmpty()
                                        || DistributionKind.named(token.text()).isPresent()))
                        .forEach(token -> words.add(0, token.text())));
        words.addAll(
                0,
                model.underlinedAt(new Span(caret, 0)).stream()
                        .map(problem -> problem.diagnostic().code())
                        .toList());
        return words;
    }

    private static Optional<Description> describe(ModelText model, Token token) {
        Optional<Name> name =
                model.elementAt(token.offset(), Name.class).filter(found -> found.getOffset() == token.offset());
        if (name.isPresent() && name.get().eContainer() instanceof Option) {
            return explained(token.text(), Glossary.option(token.text()));
        }
        if (token.kind() == Token.Kind.KEYWORD || name.isEmpty() && Tokens.SOFT_KEYWORDS.contains(token.text())) {
            return explained(token.text(), Glossary.meaning(token.text()));
        }
        if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.QUOTED) {
            return Optional.empty();
        }
        Optional<Reference> reference = model.referenceAt(token.offset());
        if (reference.isPresent()) {
            String meant = reference.get().name().getText();
            return switch (reference.get().kind()) {
                case WAREHOUSE ->
                    model.warehouse(meant).map(found -> new WarehouseHover(model.analysis(), found).describe());
                case PARAMETER -> parameter(model, meant);
                case PRODUCT -> product(model, reference.get());
                case SUPPLIER -> supplier(model, reference.get());
            };
        }
        Optional<String> called =
                name.filter(found -> found.eContainer() instanceof Call).map(Name::getText);
        return called.flatMap(DistributionKind::named)
                .map(kind -> new Description(kind.signature(), List.of(), kind.meaning()))
                .or(() -> called.flatMap(FunctionKind::named)
                        .map(kind -> new Description(kind.signature(), List.of(), kind.meaning())))
                .or(() -> model.elementAt(token.offset(), Text.class).flatMap(path -> table(model, path)));
    }

    private static Optional<Description> explained(String word, String meaning) {
        return meaning.isEmpty() ? Optional.empty() : Optional.of(new Description(word, List.of(), meaning));
    }

    /** A history says what was read from it, and any other table where it is. */
    private static Optional<Description> table(ModelText model, Text path) {
        Optional<String> summary = model.analysis()
                .catalogue()
                .flatMap(Catalogue::historySummary)
                .or(() -> Optional.ofNullable(model.analysis().network().getHistory())
                        .map(InvHistory::getSummary));
        if (summary.isPresent()
                && path.eContainer() instanceof Source source
                && TableKind.of(source) == TableKind.HISTORY) {
            return Optional.of(new Description("History " + path.getValue(), List.of(), summary.get()));
        }
        return Navigation.table(model, path.getOffset())
                .map(file -> new Description(
                        "Table " + file.getFileName(),
                        List.of(),
                        file.normalize().toString()));
    }

    private static Optional<Description> product(ModelText model, Reference reference) {
        String name = reference.name().getText();
        return model.analysis()
                .catalogue()
                .filter(catalogue -> catalogue.find(name).isPresent())
                .map(catalogue -> {
                    List<String> relatives = catalogue.relatives(name);
                    return new Description(
                            "Product " + name,
                            List.of(),
                            (model.cell(reference)
                                            .map(cell -> "It is declared on line " + cell.line() + " of "
                                                    + cell.file().getFileName() + ".")
                                            .orElse("Only its block declares it.")
                                    + (relatives.isEmpty()
                                            ? ""
                                            : " Its demand follows " + Phrases.list(relatives, "and") + ".")));
                });
    }

    private static Optional<Description> supplier(ModelText model, Reference reference) {
        List<Fact> terms = model.occurrences(reference).stream()
                .filter(Reference::declares)
                .flatMap(declaration -> ((SupplierBlock) declaration.name().eContainer()).getFields().stream())
                .map(field -> {
                    String[] words = Outline.excerpt(model, Span.of(field)).split("(?<=\\p{L})\\b ?", 2);
                    return new Fact(
                            words[0],
                            words[words.length - 1],
                            "own block, line " + model.lines().line(field.getOffset()));
                })
                .toList();
        String row = model.cell(reference)
                .map(cell -> "It is declared on line " + cell.line() + " of "
                        + cell.file().getFileName() + ".")
                .orElse("");
        return Optional.of(reference.name().getText())
                .filter(model.analysis().trace().suppliers()::containsKey)
                .map(name -> new Description("Supplier " + name, terms, row));
    }

    private static Optional<Description> parameter(ModelText model, String name) {
        return model.statements().stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .filter(parameter -> parameter.getName().getText().equals(name))
                .findFirst()
                .map(parameter -> {
                    Expression definition = parameter.getValue();
                    String formula = definition == null || definition instanceof Literal
                            ? ""
                            : Outline.excerpt(model, Span.of(definition)) + ", ";
                    String origin = formula + "line " + model.lines().line(parameter.getOffset());
                    Fact value = new Fact("value", value(model, name), origin);
                    return new Description("Parameter " + name, List.of(value), "");
                });
    }

    static String value(ModelText model, String parameter) {
        return WarehouseHover.number(model.analysis().parameters().getOrDefault(parameter, Double.NaN));
    }
}
