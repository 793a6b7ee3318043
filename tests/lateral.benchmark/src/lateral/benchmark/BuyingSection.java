package lateral.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/** Suppliers' terms and a budget, as whole processes. */
final class BuyingSection {
    private static final int WEEKS = 104;

    private static final String MODEL = """
            param price = 1
            param margin = 1
            param box = 1
            units whole
            products from "buying-products.csv"
            history from "buying-sales.csv" (warehouse: "warehouse", product: "product")
            inventory from "buying-stock.csv"
            defaults { ordering price  holding 0.02 * price  shortage price + margin  multiple box }
            warehouse A { %s }
            """;

    private BuyingSection() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Instance.generate(Instance.Family.HOLD, 5, 0).file().getParent();
        Path model = folder.resolve("buying.inv");
        String terms = catalogue(folder, 30, 3);
        Command small = Command.median(3, "optimize", Files.writeString(model, MODEL.formatted("") + terms));
        JsonObject result = small.result();
        double gap = Math.max(
                0,
                1
                        - result.get("lowerBound").getAsDouble()
                                / result.getAsJsonObject("cost").get("total").getAsDouble());
        Report.row(
                "`optimize`, 30 products, 3 suppliers, cases and a budget",
                small.figures(),
                "its own bound",
                String.format("within %.4f%%", 100 * gap),
                "0.2%, 5 s",
                gap <= 0.002 && small.seconds() <= 5);

        terms = catalogue(folder, 2000, 40);
        beside("a single period", model, MODEL.formatted(""), terms);
        beside(
                "a forecast and a lead time",
                model,
                MODEL.formatted("leadtime 2") + "horizon repeating\nforecast auto\n",
                terms);
    }

    private static void beside(String kind, Path model, String plain, String terms)
            throws IOException, InterruptedException {
        Command without = Command.once("optimize", Files.writeString(model, plain), "csv");
        Command with = Command.once("optimize", Files.writeString(model, plain + terms), "csv");
        double ratio = with.seconds() / without.seconds();
        Report.row(
                "`optimize`, 2,000 products, 40 suppliers and a budget, " + kind,
                with.figures(),
                "without them: " + without.figures(),
                String.format("%.2f times as long", ratio),
                "1.5 times",
                ratio <= 1.5);
    }

    /** Writes the tables, and gives the statements for the suppliers and for a budget of a quarter of a week's sales. */
    private static String catalogue(Path folder, int count, int suppliers) throws IOException {
        Random random = new Random(1);
        StringBuilder products = new StringBuilder("name,price,margin,box,supplier\n");
        StringBuilder sales = new StringBuilder("product,warehouse");
        StringBuilder stock = new StringBuilder("product,warehouse,stock\n");
        for (int week = 0; week < WEEKS; week++) {
            sales.append(',').append(LocalDate.of(2023, 1, 2).plusWeeks(week));
        }
        double weekly = 0;
        for (int product = 0; product < count; product++) {
            double level = Math.exp(2.5 + 0.8 * random.nextGaussian());
            int price = 2 + random.nextInt(19);
            weekly += price * level;
            products.append("P%d,%d,%d,%d,V%d%n"
                    .formatted(
                            product,
                            price,
                            1 + random.nextInt(price),
                            Math.max(1, 6 * random.nextInt(3)),
                            product % suppliers));
            sales.append("\nP").append(product).append(",A");
            for (int week = 0; week < WEEKS; week++) {
                sales.append(',').append(Math.round(level * Math.exp(0.4 * random.nextGaussian())));
            }
            stock.append("P%d,A,%d%n".formatted(product, Math.round(level * random.nextDouble())));
        }
        Files.writeString(folder.resolve("buying-products.csv"), products);
        Files.writeString(folder.resolve("buying-sales.csv"), sales);
        Files.writeString(folder.resolve("buying-stock.csv"), stock);
        StringBuilder terms = new StringBuilder("budget %d%n".formatted(Math.round(0.25 * weekly)));
        for (int supplier = 0; supplier < suppliers; supplier++) {
            double share = weekly / suppliers;
            terms.append("supplier V%d { setup %d  minvalue %d }%n"
                    .formatted(
                            supplier,
                            Math.round(0.06 * share * random.nextDouble()),
                            Math.round(share * random.nextDouble())));
        }
        return terms.toString();
    }
}
