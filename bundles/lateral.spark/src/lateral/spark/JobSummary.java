package lateral.spark;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.run.RunStatus;
import org.apache.spark.sql.Row;

/** The totals of a job, under the names that the command line's JSON has for them. */
final class JobSummary {
    private final String command;
    private final List<Row> outcomes;
    private final List<Row> planned;
    private final List<Row> findings;

    JobSummary(String command, SolvedProducts solved) {
        this.command = command;
        outcomes = solved.outcomes();
        planned = outcomes.stream().filter(outcome -> !outcome.isNullAt(1)).toList();
        findings = solved.findingsByCode();
    }

    int planned() {
        return planned.size();
    }

    int failed() {
        return outcomes.size() - planned.size();
    }

    List<String> findingLines() {
        return findings.stream()
                .map(found -> String.format(
                        Locale.ROOT,
                        "%s: Product '%s'%s: %s [%s]",
                        found.getString(0),
                        found.getString(3),
                        found.getLong(2) > 1 ? " and " + (found.getLong(2) - 1) + " more" : "",
                        found.getString(4),
                        found.getString(1)))
                .toList();
    }

    String json() {
        JsonObject json = new JsonObject();
        json.addProperty("command", command);
        json.addProperty("status", status().label());
        json.addProperty("planned", planned());
        json.addProperty("failed", failed());
        json.add("cost", sum(1));
        if (planned.stream().noneMatch(outcome -> outcome.isNullAt(2))) {
            json.add("withoutTransshipment", sum(2));
        }
        JsonArray diagnostics = new JsonArray();
        for (Row found : findings) {
            JsonObject entry = new JsonObject();
            entry.addProperty("severity", found.getString(0));
            entry.addProperty("code", found.getString(1));
            entry.addProperty("products", found.getLong(2));
            entry.addProperty("product", found.getString(3));
            entry.addProperty("message", found.getString(4));
            diagnostics.add(entry);
        }
        json.add("diagnostics", diagnostics);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    private RunStatus status() {
        Set<String> labels =
                planned.stream().map(outcome -> outcome.getString(0)).collect(Collectors.toSet());
        return failed() > 0
                ? RunStatus.PARTIAL
                : RunStatus.weakest(Stream.of(RunStatus.values())
                        .filter(status -> labels.contains(status.label()))
                        .toList());
    }

    /** Half-widths add up too, as they do in a local run. */
    private JsonObject sum(int column) {
        JsonObject cost = new JsonObject();
        for (int part = 0; part < SolvedProducts.COST_PARTS.size(); part++) {
            int index = part;
            double sum = planned.stream()
                    .mapToDouble(outcome -> outcome.<Double>getList(column).get(index))
                    .sum();
            if (Double.isFinite(sum)) {
                cost.addProperty(SolvedProducts.COST_PARTS.get(part), sum);
            }
        }
        return cost;
    }
}
