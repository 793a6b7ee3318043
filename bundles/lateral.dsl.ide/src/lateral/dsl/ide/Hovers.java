package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.demand.Distribution;
import lateral.dsl.Catalogue;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.ide.Description.Fact;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Call;
import lateral.model.Defaults;
import lateral.model.Expression;
import lateral.model.HistoryImport;
import lateral.model.InventoryImport;
import lateral.model.Literal;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Parameter;
import lateral.model.Source;
import lateral.model.Text;
import lateral.model.WarehouseBlock;
import lateral.model.check.ConditionGuide;
import lateral.model.check.DemandConverter;
import lateral.model.check.DistributionKind;
import lateral.model.check.Phrases;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvDemand;
import lateral.model.network.InvHistory;
import lateral.model.network.InvLocation;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Explains what is under the pointer. */
public final class Hovers {

    private static final String UNSTATED = "not stated";
    private static final String UNKNOWN = "unknown";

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
            return reference.get().kind() == Reference.Namespace.WAREHOUSE
                    ? model.warehouse(meant).map(found -> warehouse(model.analysis(), found))
                    : parameter(model, meant);
        }
        return name.filter(found -> found.eContainer() instanceof Call)
                .flatMap(call -> DistributionKind.named(call.getText()))
                .map(kind -> new Description(kind.signature(), List.of(), kind.meaning()))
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
        return number(model.analysis().parameters().getOrDefault(parameter, Double.NaN));
    }

    private static Description warehouse(Analysis analysis, ResolvedWarehouse warehouse) {
        List<Fact> facts = new ArrayList<>();
        for (EStructuralFeature field : WarehouseFields.ALL) {
            Optional<Origin> origin = analysis.origin(warehouse, field);
            String value = origin.isEmpty() && field.isRequired()
                    ? "missing"
                    : words(warehouse.values().eGet(field));
            boolean byProduct = origin.filter(given -> given.isIn(HistoryImport.class)
                                    && !given.place().isInTable())
                            .isPresent()
                    || field == Literals.INV_WAREHOUSE__STOCK
                            && analysis.catalogue().isPresent()
                            && origin.filter(given -> given.isIn(WarehouseBlock.class))
                                    .isEmpty()
                            && analysis.model().getStatements().stream().anyMatch(InventoryImport.class::isInstance);
            facts.add(
                    byProduct
                            ? new Fact(
                                    WarehouseFields.keyword(field),
                                    "depends on the product",
                                    origin.filter(given -> given.isIn(HistoryImport.class))
                                                    .isPresent()
                                            ? "history"
                                            : "inventory")
                            : new Fact(
                                    WarehouseFields.keyword(field),
                                    value,
                                    origin.map(Hovers::origin).orElse(UNSTATED)));
        }
        return new Description(
                "Warehouse " + warehouse.name(),
                facts,
                analysis.catalogue().isPresent()
                        ? "Parameters have their declared values here, which a product may replace."
                        : "");
    }

    private static String words(@Nullable Object value) {
        if (value instanceof Double amount) {
            return amount.isInfinite() ? "no limit" : number(amount);
        }
        if (value instanceof InvDemand demand) {
            try {
                return moments(new DemandConverter().distribution(demand));
            } catch (IllegalArgumentException impossible) {
                return UNKNOWN;
            }
        }
        return value instanceof InvLocation at
                ? number(at.getLatitude()) + ", " + number(at.getLongitude())
                : "nowhere";
    }

    private static String number(double value) {
        return Double.isNaN(value) ? UNKNOWN : Phrases.number(value);
    }

    private static String origin(Origin origin) {
        Place place = origin.place();
        if (origin.isIn(HistoryImport.class)) {
            return "history in " + place.file().getFileName();
        }
        if (origin.isIn(InventoryImport.class) && !place.isInTable()) {
            return "no row in the inventory";
        }
        Object source =
                place.isInTable() ? place.file().getFileName() : origin.isIn(Defaults.class) ? "defaults" : "own block";
        return source + ", line " + place.line();
    }

    private static String moments(Distribution demand) {
        return "mean " + rounded(demand.mean()) + ", sd " + rounded(demand.standardDeviation());
    }

    private static String rounded(double value) {
        return Phrases.number(value < 1 ? value : Math.rint(value * 100) / 100);
    }
}
