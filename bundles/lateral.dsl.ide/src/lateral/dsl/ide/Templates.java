package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.Spelling;
import lateral.model.check.DistributionKind;
import lateral.model.check.FunctionKind;

/** Proposals that write more than a word. */
final class Templates {
    /** Longer lists belong in a table. */
    private static final int MOST_LISTED = 40;

    private static final Map<String, String> SAMPLES =
            Map.of("mean", "100", "sd", "20", "min", "50", "mode", "100", "max", "150");

    /** What can follow a table's path, and the fields that take a date. */
    private static final Map<String, String> CLAUSES = Map.of(
            "where",
            "where \"|column|\" = \"|value|\"",
            "per",
            "per |week",
            "since",
            "since \"|2024-01-01|\"",
            "until",
            "until \"|2024-12-31|\"",
            "opens",
            "opens \"|2026-03-02|\"",
            "closes",
            "closes \"|2026-09-28|\"");

    private Templates() {}

    static boolean isClause(String keyword) {
        return CLAUSES.containsKey(keyword);
    }

    static Snippet clause(String keyword) {
        return Snippet.template(CLAUSES.get(keyword));
    }

    static Proposal statement(String keyword, ModelText model) {
        String newline = model.lines().separator();
        Snippet snippet =
                switch (keyword) {
                    case "network" -> Snippet.template("network \"|Title|\"");
                    case "param" -> Snippet.template("param |name| = |1");
                    case "defaults" -> Snippet.template("defaults { ordering |0|  holding |1|  shortage |10| }");
                    case "warehouse" -> {
                        Snippet block = Snippet.template("warehouse |Name| {" + newline + "  " + newline + "}");
                        yield block.exitingAt(block.text().lastIndexOf(newline));
                    }
                    case "warehouses",
                            "history",
                            "availability",
                            "inventory",
                            "arrivals",
                            "products",
                            "suppliers",
                            "assortment",
                            "adjustments" -> Snippet.plain(keyword + " from ");
                    case "supplier" -> Snippet.template("supplier |Name| { setup |0|  minvalue |0| }");
                    case "target" -> Snippet.template("target fillrate |0.95");
                    case "pack" -> Snippet.template("pack |6");
                    case "policy" -> listing(model, keyword, List.of(": "));
                    case "observation" -> listing(model, keyword, List.of(" stock ", " demand "));
                    default -> Snippet.plain(keyword + " ");
                };
        return new Proposal(Topic.KEYWORD, keyword, "", Glossary.meaning(keyword), snippet);
    }

    static Proposal distribution(DistributionKind law) {
        String arguments = law == DistributionKind.DISCRETE
                ? "|50|: |0.5|, |150|: |0.5|"
                : law.arguments().stream()
                        .map(argument -> argument + ": |" + SAMPLES.getOrDefault(argument, "1") + "|")
                        .collect(Collectors.joining(", "));
        Snippet snippet = Snippet.template(law.keyword() + "(" + arguments + ")");
        String detail = law.signature().substring(law.keyword().length());
        return new Proposal(Topic.DISTRIBUTION, law.keyword(), detail, law.meaning(), snippet);
    }

    /** What a field takes besides a number. */
    static List<Proposal> values(String field) {
        return switch (field) {
            case "leadtime" ->
                List.of(new Proposal(
                        Topic.DISTRIBUTION,
                        "discrete",
                        "(periods: probability, …)",
                        "Each order draws its own lead time.",
                        Snippet.template("discrete(|2|: |3/4|, |4|: |1/4|)")));
            case "review" ->
                List.of(new Proposal(
                        Topic.KEYWORD,
                        "Mon Thu",
                        "days of the week",
                        Glossary.meaning(field),
                        Snippet.template("\"|Mon Thu|\"")));
            default -> List.of();
        };
    }

    static Proposal function(FunctionKind kind) {
        String detail = kind.signature().substring(kind.keyword().length());
        return new Proposal(
                Topic.KEYWORD, kind.keyword(), detail, kind.meaning(), Snippet.template(kind.keyword() + "(||)"));
    }

    /** A policy or an observation, with a line for every warehouse. */
    private static Snippet listing(ModelText model, String keyword, List<String> columns) {
        List<ResolvedWarehouse> warehouses = model.analysis().warehouses();
        if (warehouses.isEmpty() || warehouses.size() > MOST_LISTED) {
            return Snippet.plain(keyword + " ");
        }
        String newline = model.lines().separator();
        List<String> pieces = new ArrayList<>(List.of(keyword + " ", "Name"));
        String lead = " {";
        for (ResolvedWarehouse warehouse : warehouses) {
            lead += newline + "  " + Spelling.name(warehouse.name());
            for (String column : columns) {
                pieces.addAll(List.of(lead + column, "0"));
                lead = "";
            }
        }
        pieces.add(newline + "}");
        return Snippet.alternating(pieces);
    }
}
