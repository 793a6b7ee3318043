package lateral.spark;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lateral.run.Cost;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.solver.levels.buying.Buying;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Writes down the pipeline's totals, under the names that the command line's JSON has for them.
 *
 * @param ofModel what was found about the model as a whole
 */
record JobSummary(String command, RunStatus status, CatalogueAnswer answer, List<RunDiagnostic> ofModel) {

    /** A row for each error. */
    Dataset<Row> failed(SparkSession spark, boolean csv) {
        List<Row> errors = answer.failed().stream()
                .flatMap(product -> product.diagnostics().stream()
                        .filter(found -> found.severity() == RunDiagnostic.Grade.ERROR)
                        .map(found ->
                                Stream.of(product.name(), product.status().label(), found.code(), found.message())))
                .map(cells -> RowFactory.create(
                        cells.map(cell -> SolvedProducts.spelt(cell, csv)).toArray()))
                .toList();
        return spark.createDataFrame(
                        errors, StructType.fromDDL("product STRING, status STRING, code STRING, message STRING"))
                .coalesce(1);
    }

    String json() {
        JsonObject json = new JsonObject();
        json.addProperty("command", command);
        json.addProperty("status", status.label());
        json.addProperty("planned", answer.finished().size());
        json.addProperty("failed", answer.failed().size());
        json.add("cost", json(answer.cost()));
        answer.withoutTransshipment().ifPresent(alone -> json.add("withoutTransshipment", json(alone)));
        answer.buying().ifPresent(buying -> json.add("buying", json(buying)));
        json.add("diagnostics", byCode());
        JsonArray whole = new JsonArray();
        ofModel.forEach(found -> whole.add(json(found)));
        json.add("modelDiagnostics", whole);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    /** For each severity and code: the number of products, and the first of them with its message. */
    private JsonArray byCode() {
        Map<String, JsonObject> entries = new TreeMap<>();
        for (ProductResult product : answer.products()) {
            Set<String> counted = new HashSet<>();
            for (RunDiagnostic found : product.diagnostics()) {
                String key = found.severity().label() + " " + found.code();
                JsonObject entry = entries.computeIfAbsent(key, absent -> {
                    JsonObject first = json(found);
                    first.addProperty("product", product.name());
                    first.addProperty("products", 0);
                    return first;
                });
                if (counted.add(key)) {
                    entry.addProperty("products", entry.get("products").getAsInt() + 1);
                }
            }
        }
        JsonArray all = new JsonArray();
        entries.values().forEach(all::add);
        return all;
    }

    private static JsonObject json(RunDiagnostic found) {
        JsonObject entry = new JsonObject();
        entry.addProperty("severity", found.severity().label());
        entry.addProperty("code", found.code());
        entry.addProperty("message", found.message());
        return entry;
    }

    private static JsonObject json(Cost cost) {
        JsonObject parts = new JsonObject();
        parts.addProperty("total", cost.total());
        parts.addProperty("ordering", cost.ordering());
        parts.addProperty("holding", cost.holding());
        parts.addProperty("shortage", cost.shortage());
        parts.addProperty("transshipment", cost.transshipment());
        cost.halfWidth().ifPresent(width -> parts.addProperty("halfWidth", width));
        return parts;
    }

    private static JsonObject json(Buying buying) {
        JsonObject json = new JsonObject();
        json.addProperty("spend", buying.spend());
        buying.budget().ifPresent(budget -> {
            JsonObject own = new JsonObject();
            own.addProperty("limit", budget.limit());
            own.addProperty("wanted", budget.wanted());
            own.addProperty("cost", budget.cost());
            own.addProperty("savingOfMore", budget.savingOfMore());
            json.add("budget", own);
        });
        return json;
    }
}
