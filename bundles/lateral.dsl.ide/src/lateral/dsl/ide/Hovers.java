package lateral.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.core.Location;
import lateral.core.demand.Distribution;
import lateral.dsl.Place;
import lateral.dsl.analysis.ConditionGuide;
import lateral.dsl.analysis.LawKind;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Setting;
import lateral.dsl.ide.Description.Fact;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Call;
import lateral.model.Expression;
import lateral.model.Literal;
import lateral.model.Name;
import lateral.model.Option;
import lateral.model.Parameter;
import lateral.model.Quantity;

/** Explains what is under the pointer. */
public final class Hovers {

    private static final String UNSTATED = "not stated";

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
        if (token.kind() == Token.Kind.KEYWORD) {
            return word(token.text());
        }
        if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.QUOTED) {
            return Optional.empty();
        }
        Optional<Reference> reference = model.referenceAt(token.offset());
        if (reference.isPresent()) {
            String name = reference.get().name().getText();
            return reference.get().kind() == Reference.Kind.WAREHOUSE
                    ? model.warehouse(name).map(Hovers::warehouse)
                    : parameter(model, name);
        }
        return model.elementAt(token.offset(), Name.class)
                .flatMap(Hovers::builtIn)
                .or(() -> Navigation.table(model, token.offset()).map(Hovers::table));
    }

    private static Optional<Description> builtIn(Name name) {
        if (name.eContainer() instanceof Call) {
            return LawKind.named(name.getText()).map(law -> new Description(law.signature(), List.of(), law.meaning()));
        }
        return name.eContainer() instanceof Option ? word(name.getText()) : Optional.empty();
    }

    private static Optional<Description> word(String word) {
        return Optional.of(new Description(word, List.of(), Glossary.meaning(word)))
                .filter(description -> !description.remark().isEmpty());
    }

    private static Description table(Path file) {
        return new Description(
                "Table " + file.getFileName(), List.of(), file.normalize().toString());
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
        double value = model.analysis().parameters().getOrDefault(parameter, Double.NaN);
        return Double.isNaN(value) ? "unknown" : Spelling.number(value);
    }

    private static Description warehouse(ResolvedWarehouse warehouse) {
        List<Fact> facts = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            String otherwise =
                    switch (quantity) {
                        case ORDERING, STOCK -> "0";
                        case CAPACITY -> "no limit";
                        case HOLDING, SHORTAGE -> "missing";
                    };
            Optional<Setting<Double>> setting =
                    Optional.ofNullable(warehouse.quantities().get(quantity));
            facts.add(fact(quantity.name().toLowerCase(Locale.ROOT), setting, Spelling::number, otherwise));
        }
        facts.add(fact("demand", warehouse.demand(), Hovers::moments, "missing"));
        facts.add(fact("at", warehouse.location(), Hovers::coordinates, "nowhere"));
        return new Description("Warehouse " + warehouse.name(), facts, "");
    }

    private static <T> Fact fact(
            String name, Optional<Setting<T>> setting, Function<T, String> words, String otherwise) {
        return setting.map(given -> new Fact(name, words.apply(given.value()), origin(given)))
                .orElse(new Fact(name, otherwise, UNSTATED));
    }

    private static String origin(Setting<?> setting) {
        Place place = setting.place();
        return switch (setting.origin()) {
            case BLOCK -> "own block, line " + place.line();
            case DEFAULTS -> "defaults, line " + place.line();
            case TABLE -> place.file().getFileName() + ", line " + place.line();
            case HISTORY -> "history in " + place.file().getFileName();
        };
    }

    private static String moments(Distribution demand) {
        return "mean " + rounded(demand.mean()) + ", sd " + rounded(demand.standardDeviation());
    }

    private static String rounded(double value) {
        return Spelling.number(value < 1 ? value : Math.rint(value * 100) / 100);
    }

    private static String coordinates(Location location) {
        return Spelling.number(location.latitude()) + ", " + Spelling.number(location.longitude());
    }
}
