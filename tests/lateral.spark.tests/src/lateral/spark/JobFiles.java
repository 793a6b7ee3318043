package lateral.spark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.Format;
import lateral.report.Reports;
import lateral.report.page.DataTable;
import lateral.run.Result;
import lateral.run.pipeline.Runner;

/** Inputs for the job, what the command line makes of them, and what the job has written. */
final class JobFiles {
    static final Path ROOT = Path.of(System.getProperty("lateral.root"));

    private JobFiles() {}

    /** A row per sale, in no order, with a yearly peak. Every tenth product has a cell that is no number. */
    static Path writeCatalogue(Path folder, int products, int stores, int weeks) throws IOException {
        Random random = new Random(1);
        List<String> sales = new ArrayList<>();
        List<String> stock = new ArrayList<>(List.of("warehouse,product,stock"));
        for (int product = 0; product < products; product++) {
            for (int store = product % 3; store < stores; store++) {
                stock.add("S" + store + ",0" + product + "," + random.nextInt(5));
                for (int week = 0; week < weeks; week++) {
                    String units = product % 10 == 7 && store == stores - 1 && week == 5
                            ? "lots"
                            : "" + random.nextInt((10 + product) * (week % 52 < 6 ? 3 : 1));
                    sales.add(LocalDate.of(2024, 1, 1).plusWeeks(week) + ",S" + store + ",0" + product + "," + units);
                }
            }
        }
        Collections.shuffle(sales, random);
        sales.add(0, "week,store,sku,units");
        Files.write(folder.resolve("sales.csv"), sales);
        Files.write(folder.resolve("stock.csv"), stock);
        return Files.writeString(folder.resolve("shops.inv"), """
                param van = 0.5
                products from history
                warehouses from history
                history from "sales.csv" (period: "week", warehouse: "store", product: "sku", demand: "units")
                inventory from "stock.csv"
                defaults { ordering 1  holding 1  shortage 9 }
                routes all cost van
                """);
    }

    static Result localRun(String... words) {
        List<String> all = new ArrayList<>(List.of(words));
        all.addAll(List.of("--output", "unused"));
        return Runner.run(JobArguments.parse(all).request(), Progress.NONE);
    }

    static List<String> csvOf(Result result) throws IOException {
        return csvOf(Reports.data(result));
    }

    static List<String> csvOf(DataTable table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.CSV.write(table, out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    /** The parts of a table that Spark wrote as CSV, under one header. */
    static List<String> csvIn(Path table) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> parts = Files.list(table)) {
            for (Path part : parts.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                Files.readAllLines(part).stream().skip(lines.isEmpty() ? 0 : 1).forEach(lines::add);
            }
        }
        return lines;
    }

    static JsonObject summaryIn(Path output) throws IOException {
        return JsonParser.parseString(Files.readString(output.resolve("summary.json")))
                .getAsJsonObject();
    }
}
