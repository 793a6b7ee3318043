package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.syntax.Expectations;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import lateral.model.check.DistributionKind;
import lateral.model.check.FunctionKind;

/** Proposes what could stand at the caret. The grammar says what kind of thing fits, and the model which ones exist. */
public final class Completion {
    /**
     * @param span what any of the proposals replaces
     * @param proposals the likeliest first
     */
    public record Choice(Span span, List<Proposal> proposals) {}

    /** The keywords after which a statement is complete, so that no space needs to follow. */
    private static final Set<String> LAST_WORDS = Set.of(
            "closed",
            "distance",
            "whole",
            "divisible",
            "single",
            "repeating",
            "history",
            "day",
            "week",
            "month",
            "days",
            "weeks",
            "months",
            "auto",
            "lost",
            "backordered");

    private final ModelText model;
    private final CaretContext context;
    private final Set<String> mentioned;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completion(ModelText model, CaretContext context) {
        this.model = model;
        this.context = context;
        mentioned = context.mentioned();
    }

    public static Choice at(ModelText model, int caret) {
        return CaretContext.at(model.text(), caret)
                .map(context -> new Choice(context.word(), new Completion(model, context).propose()))
                .orElse(new Choice(new Span(caret, 0), List.of()));
    }

    private List<Proposal> propose() {
        List<Token> before = context.before();
        int end = context.word().offset();
        Expectations expected = ModelParser.expectedAfter(
                model.text().substring(before.isEmpty() ? end : before.get(0).offset(), end));
        boolean continues = !before.isEmpty() && expected.matched() == before.size();
        if (continues) {
            continueStatement(expected);
        }
        if (!continues || expected.isComplete()) {
            ModelParser.STATEMENT_KEYWORDS.forEach(keyword -> proposals.add(Templates.statement(keyword, model)));
        }
        boolean quoted = context.typed().startsWith("\"");
        return proposals.stream()
                .filter(proposal -> !quoted
                        || Set.of(Topic.WAREHOUSE, Topic.PARAMETER, Topic.TABLE).contains(proposal.topic()))
                .filter(proposal -> proposal.matches(context.typed()))
                .limit(Limits.WAREHOUSES)
                .toList();
    }

    private void continueStatement(Expectations expected) {
        if (expected.allowsOption()) {
            options();
            return;
        }
        if (expected.allows(Token.Kind.NUMBER)) {
            values();
        } else if (expected.allows(Token.Kind.WORD) && context.follows("supplier")) {
            suppliers();
        } else if (expected.allows(Token.Kind.WORD) && context.isIn("product") && !context.follows("source")) {
            products();
        } else if (expected.allows(Token.Kind.WORD)) {
            warehouses();
        } else if (expected.allows(Token.Kind.QUOTED) && context.follows("from", "with")) {
            for (String path : TablePaths.near(model.file(), context.typed().replace("\"", ""))) {
                add(Topic.TABLE, path, "", Spelling.quote(path));
            }
        } else if (expected.allows(Token.Kind.QUOTED)) {
            proposals.addAll(new TableTexts(model.file(), context).propose());
        }
        expected.literals().forEach(this::literal);
    }

    private void options() {
        for (String option : TableKind.of(context.before()).options()) {
            if (context.option(option).isEmpty()) {
                List<String> choices = TableKind.CHOICES.getOrDefault(option, List.of());
                String value = choices.size() == 1 ? choices.get(0) : "||";
                proposals.add(new Proposal(
                        Topic.FIELD,
                        option,
                        "",
                        Glossary.option(option),
                        Snippet.template(option + ": \"" + value + "\"")));
            }
        }
    }

    private void values() {
        if (context.isIn("warehouse", "defaults", "supplier")) {
            proposals.addAll(Templates.values(
                    context.before().get(context.before().size() - 1).text()));
        }
        if (context.follows("demand") && context.isIn("warehouse", "defaults")) {
            boolean hasArguments =
                    !context.after().isEmpty() && context.after().get(0).is("(");
            for (DistributionKind law : DistributionKind.values()) {
                Proposal call = Templates.distribution(law);
                Snippet snippet = hasArguments ? Snippet.plain(law.keyword()) : call.snippet();
                proposals.add(new Proposal(call.topic(), call.label(), call.detail(), call.help(), snippet));
            }
        }
        context.enclosingLaw()
                .filter(law -> law != DistributionKind.DISCRETE && context.follows("(", ","))
                .ifPresent(law -> law.arguments().stream()
                        .filter(argument -> !mentioned.contains(argument))
                        .forEach(argument -> add(Topic.FIELD, argument, "of " + law.signature(), argument + ": ")));
        String own =
                context.isIn("param") ? Spelling.unquote(context.before().get(1).text()) : "";
        for (String parameter : model.analysis().parameters().keySet()) {
            if (!parameter.equals(own)) {
                add(Topic.PARAMETER, parameter, "= " + Hovers.value(model, parameter), Spelling.name(parameter));
            }
        }
        // Functions are rare, so they wait for a first letter.
        if (!context.typed().isEmpty()) {
            Stream.of(FunctionKind.values()).map(Templates::function).forEach(proposals::add);
        }
    }

    /** A block's name refines a product, and inside it stand parameters, or other products after 'like' and 'replaces'. */
    private void products() {
        if (context.before().size() > 1 && !context.follows("like", "replaces", ",")) {
            model.analysis().parameters().keySet().stream()
                    .filter(parameter -> !mentioned.contains(parameter))
                    .forEach(parameter -> add(Topic.PARAMETER, parameter, "", Spelling.name(parameter) + " = "));
            return;
        }
        // The statement is unfinished, which leaves the model without a catalogue.
        int start = context.before().get(0).offset();
        int end = context.after().stream()
                .mapToInt(Token::end)
                .max()
                .orElse(context.word().end());
        ModelText.of(
                        model.file(),
                        model.text().substring(0, start) + model.text().substring(end))
                .analysis()
                .catalogue()
                .ifPresent(catalogue -> catalogue.products().stream()
                        .filter(product -> !mentioned.contains(product))
                        .forEach(product -> add(Topic.WAREHOUSE, product, "product", Spelling.name(product))));
    }

    /** A new block can only refine a row. */
    private void suppliers() {
        model.analysis().trace().suppliers().forEach((name, row) -> {
            if (row.isPresent() || context.isIn("product")) {
                add(Topic.WAREHOUSE, name, "supplier", Spelling.name(name));
            }
        });
    }

    private void warehouses() {
        if (context.follows("param", "policy", "observation")) {
            return;
        }
        for (ResolvedWarehouse warehouse : model.analysis().warehouses()) {
            // A new block can only refine a row that has no block yet.
            boolean fits = context.follows("warehouse")
                    ? warehouse.declaration().place().isInTable()
                    : !mentioned.contains(warehouse.name())
                            && !(context.isIn("warehouse")
                                    && Spelling.unquote(context.before().get(1).text())
                                            .equals(warehouse.name()));
            if (fits) {
                String table = warehouse
                        .row()
                        .map(row -> String.valueOf(row.place().file().getFileName()))
                        .orElse("");
                add(Topic.WAREHOUSE, warehouse.name(), table, Spelling.name(warehouse.name()));
            }
        }
    }

    private void literal(String literal) {
        if (literal.endsWith(">")) {
            add(Topic.ROUTE, literal, literal.startsWith("<") ? "both ways" : "one way", literal + " ");
        }
        boolean field = context.isIn("warehouse", "defaults", "product", "supplier");
        // The singular of a unit of time would only lengthen the list.
        if ((field || context.isIn("route", "routes"))
                && Set.of("day", "week", "month").contains(literal)) {
            return;
        }
        boolean once = field || Templates.isClause(literal) && !literal.equals("where");
        boolean given = field ? mentioned.contains(literal) : context.hasPassed(literal);
        boolean fits = literal.equals("distance")
                ? Stream.of("cost", "charge", "limit", "transit").anyMatch(context::hasPassed)
                : !(once && given);
        if (fits && Character.isLetter(literal.charAt(0))) {
            Snippet snippet = Templates.isClause(literal)
                    ? Templates.clause(literal)
                    : Snippet.plain(LAST_WORDS.contains(literal) ? literal : literal + " ");
            proposals.add(
                    new Proposal(field ? Topic.FIELD : Topic.KEYWORD, literal, "", Glossary.meaning(literal), snippet));
        }
    }

    private void add(Topic topic, String label, String detail, String text) {
        proposals.add(new Proposal(topic, label, detail, "", Snippet.plain(text)));
    }
}
