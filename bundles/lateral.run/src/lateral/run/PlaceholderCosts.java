package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.dsl.syntax.Limits;
import lateral.run.PlanningTerms.Amount;
import lateral.tables.Lines;
import lateral.tables.TableGuess;
import lateral.tables.TextFiles;

/** Finds the costs of a first model that are still marked as placeholders, and still have the figure that it was given. */
public final class PlaceholderCosts {
    static final String MARK = "PLACEHOLDER";

    private static final String CODE = "placeholder-costs";

    /** Shares of the price. Keeping a unit costs about a quarter of it in a year. */
    private static final Map<String, String> HOLDING_SHARES = Map.of("day", "0.0007", "week", "0.005", "month", "0.02");

    private static final String SHORTAGE_SHARE = "0.4";

    /** The mark follows a field, but stands in the line above a statement. */
    private static final Pattern MARKED = Pattern.compile(
            "(?m)^// " + MARK + ".*\\R(?<statement>routes[^/\\r\\n]*)" + "|^\\h*(?<field>\\w[^/\\r\\n]*)// " + MARK);

    private PlaceholderCosts() {}

    /** A cost for a model in which each product has its price. */
    static String byPrice(Amount amount, String periodNoun) {
        String share = amount == Amount.SHORTAGE ? SHORTAGE_SHARE : HOLDING_SHARES.getOrDefault(periodNoun, "0.02");
        return share + " * " + TableGuess.PRICE;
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
        HOLDING_SHARES.keySet().forEach(noun -> all.add("holding " + byPrice(Amount.HOLDING, noun)));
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

    private static Optional<RunDiagnostic> in(Path model, String text) {
        if (!text.contains(MARK)) {
            return Optional.empty();
        }
        List<String> costs = new ArrayList<>();
        int first = text.length();
        for (Matcher cost = MARKED.matcher(text); cost.find(); ) {
            String part = cost.group("field") == null ? "statement" : "field";
            String written = cost.group(part).strip().replaceAll("\\h+", " ");
            if (placeholders().contains(written)) {
                costs.add(written);
                first = Math.min(first, cost.start(part));
            }
        }
        if (costs.isEmpty()) {
            return Optional.empty();
        }
        Lines lines = new Lines(text);
        String message = "The model still runs on placeholders: " + String.join(", ", costs)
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
