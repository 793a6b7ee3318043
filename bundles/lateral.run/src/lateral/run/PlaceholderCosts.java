package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.dsl.syntax.Limits;
import lateral.run.PlanningTerms.Amount;
import lateral.tables.Lines;
import lateral.tables.TextFiles;

/** Finds the costs of a first model that are still marked as placeholders, and still have the figure that it was given. */
public final class PlaceholderCosts {
    static final String MARK = "PLACEHOLDER";
    static final String ADVICE = "// Replace the placeholder costs below before you act on its answer.";

    private static final String CODE = "placeholder-costs";

    /** Percentages of the price. Keeping a unit costs about a quarter of it in a year. */
    private static final Map<String, Double> HOLDING_PERCENT = Map.of("day", 0.07, "week", 0.5, "month", 2.0);

    static final double SHORTAGE_PERCENT = 40;

    /** The mark follows a field, but stands in the line above a statement. */
    private static final Pattern MARKED = Pattern.compile(
            "(?m)^// " + MARK + ".*\\R(?<statement>routes[^/\\r\\n]*)" + "|^\\h*(?<field>\\w[^/\\r\\n]*)// " + MARK);

    private PlaceholderCosts() {}

    /** A cost for a model in which each product has its price. */
    static String byPrice(Amount amount, String periodNoun) {
        return PlanningTerms.ofPrice(
                amount == Amount.SHORTAGE ? SHORTAGE_PERCENT : HOLDING_PERCENT.getOrDefault(periodNoun, 2.0));
    }

    /** All that a first model may have where the planner gave no figure. */
    private static Set<String> placeholders() {
        Set<String> all = new HashSet<>();
        Map.of(
                        "holding",
                        Amount.HOLDING,
                        "shortage",
                        Amount.SHORTAGE,
                        "leadtime",
                        Amount.LEAD_TIME,
                        "routes all cost",
                        Amount.SHIPPING)
                .forEach((words, amount) -> all.add(words + " " + Math.round(amount.placeholder())));
        HOLDING_PERCENT.keySet().forEach(noun -> all.add("holding " + byPrice(Amount.HOLDING, noun)));
        all.add("shortage " + byPrice(Amount.SHORTAGE, ""));
        return all;
    }

    /** A note at the first of them. A file that cannot be read has a diagnostic of its own. */
    public static Optional<RunDiagnostic> in(Path model) {
        try {
            if (!Files.isRegularFile(model) || Files.size(model) > Limits.MODEL_SIZE) {
                return Optional.empty();
            }
            return TextFiles.decode(Files.readAllBytes(model)).value().flatMap(text -> in(model, text.content()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Each as it is written, such as "holding 1", with the offset of the first such. */
    static Map<String, Integer> marked(String text) {
        Map<String, Integer> costs = new LinkedHashMap<>();
        for (Matcher cost = MARKED.matcher(text.contains(MARK) ? text : ""); cost.find(); ) {
            String part = cost.group("field") == null ? "statement" : "field";
            String written = cost.group(part).strip().replaceAll("\\h+", " ");
            if (placeholders().contains(written)) {
                costs.putIfAbsent(written, cost.start(part));
            }
        }
        return costs;
    }

    /** The same for text that has not been saved. */
    public static Optional<RunDiagnostic> in(Path model, String text) {
        Map<String, Integer> costs = marked(text);
        if (costs.isEmpty()) {
            return Optional.empty();
        }
        int first = Collections.min(costs.values());
        Lines lines = new Lines(text);
        String message = "The model still runs on placeholders: " + String.join(", ", costs.keySet())
                + ". Put in your own before you act on its answer. If a figure is right, delete its " + MARK
                + " comment.";
        return Optional.of(new RunDiagnostic(
                CODE, RunDiagnostic.Grade.INFO, model, lines.line(first), lines.column(first), message));
    }

    /** The sentence for the top of a report, if the run had such costs. */
    public static Optional<String> among(List<RunDiagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(found -> found.code().equals(CODE))
                .map(RunDiagnostic::message)
                .findFirst();
    }
}
