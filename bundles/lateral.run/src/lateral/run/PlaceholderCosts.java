package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.dsl.syntax.Limits;
import lateral.run.PlanningTerms.Amount;
import lateral.tables.Lines;
import lateral.tables.TextFiles;

/** Finds the costs of a first model that are still marked as placeholders, and still have the figure that it was given. */
public final class PlaceholderCosts {
    static final String MARK = "PLACEHOLDER";

    private static final String CODE = "placeholder-costs";

    private static final Map<String, Amount> AMOUNTS =
            Map.of("holding", Amount.HOLDING, "shortage", Amount.SHORTAGE, "routes all cost", Amount.SHIPPING);

    /** The mark follows a field, but stands in the line above a statement. */
    private static final Pattern MARKED = Pattern.compile("(?m)^(?:(?<above>// " + MARK + ".*\\R)|\\h*)"
            + "(?<words>holding|shortage|routes all cost) (?<figure>\\d+)\\h*(?:(?<behind>// " + MARK + ")|$)");

    private PlaceholderCosts() {}

    /** A note at the first of them. A file that cannot be read has a diagnostic of its own. */
    static Optional<RunDiagnostic> in(Path model) {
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
            boolean marked = cost.group("above") != null || cost.group("behind") != null;
            double figure = Double.parseDouble(cost.group("figure"));
            if (marked && figure == AMOUNTS.get(cost.group("words")).placeholder()) {
                costs.add(cost.group("words") + " " + cost.group("figure"));
                first = Math.min(first, cost.start("words"));
            }
        }
        if (costs.isEmpty()) {
            return Optional.empty();
        }
        Lines lines = new Lines(text);
        String message = "The model still has placeholder costs: " + String.join(", ", costs)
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
