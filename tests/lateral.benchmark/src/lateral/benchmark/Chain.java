package lateral.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/** The weekly sales and the stock of a chain of stores, whose levels of demand drift. */
record Chain(Path folder, int products) {
    static final int STORES = 21;
    static final int WEEKS = 170;

    private static final int SUPPLIERS = 12;

    /** Roughly what a product's stores sell in a week. */
    private static final int WEEKLY_UNITS = 290;

    static Chain generate(int products) throws IOException {
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("instances/chain-" + products));
        Random random = new Random(1);
        try (PrintWriter sales = Instance.open(folder.resolve("sales.csv"));
                PrintWriter direct = Instance.open(folder.resolve("direct-stock.csv"));
                PrintWriter supplied = Instance.open(folder.resolve("supplied-stock.csv"));
                PrintWriter list = Instance.open(folder.resolve("products.csv"))) {
            sales.print("product,warehouse");
            for (int week = 0; week < WEEKS; week++) {
                sales.print("," + LocalDate.of(2021, 1, 4).plusWeeks(week));
            }
            direct.println("product,warehouse,stock");
            supplied.println("product,warehouse,stock");
            list.println("name,supplier");
            for (int product = 0; product < products; product++) {
                double size = Math.exp(2 + 0.8 * random.nextGaussian());
                for (int store = 0; store < STORES; store++) {
                    double level = size * Math.exp(0.5 * random.nextGaussian());
                    sales.printf("%nP%d,S%d", product, store);
                    for (int week = 0; week < WEEKS; week++) {
                        level *= Math.exp(0.04 * random.nextGaussian());
                        sales.print("," + Math.round(level * Math.exp(0.4 * random.nextGaussian())));
                    }
                    direct.printf("P%d,S%d,%d%n", product, store, Math.round(6 * level));
                    supplied.printf("P%d,S%d,%d%n", product, store, Math.round(2 * level));
                }
                supplied.printf("P%d,Depot,%d%n", product, Math.round(5 * STORES * size));
                list.printf("P%d,V%d%n", product, product % SUPPLIERS);
            }
        }
        return new Chain(folder, products);
    }

    String shape() {
        return String.format("%,d products × %d stores × %d weeks", products, STORES, WEEKS);
    }

    /** Every store buys for itself, six weeks ahead. */
    Path direct() throws IOException {
        return model("direct", """
                units whole
                products from history
                inventory from "direct-stock.csv"
                defaults { holding 1  shortage 9  leadtime 6 }
                """);
    }

    /** A depot buys from suppliers with terms, on a budget of about two thirds of what is sold. */
    Path supplied() throws IOException {
        StringBuilder text = new StringBuilder("""
                units whole
                products from "products.csv"
                inventory from "supplied-stock.csv"
                defaults { holding 1  shortage 19  leadtime 1  source Depot  multiple 6 }
                warehouse Depot { ordering 10  holding 0.3  leadtime 5  multiple 48 }
                budget %d
                """.formatted(products * WEEKLY_UNITS * 10 * 2 / 3));
        for (int supplier = 0; supplier < SUPPLIERS; supplier++) {
            text.append("supplier V%d { setup 500  minvalue 5000 }%n".formatted(supplier));
        }
        return model("supplied", text.toString());
    }

    /** Every store owes a fill rate, and may send to any other. */
    Path withTargets() throws IOException {
        return model("targets", """
                products from history
                defaults { holding 1  fillrate 0.95  leadtime 2 }
                routes all cost 1
                """);
    }

    private Path model(String name, String statements) throws IOException {
        return Files.writeString(folder.resolve(name + ".inv"), """
                horizon repeating
                warehouses from history
                history from "sales.csv" (warehouse: "warehouse", product: "product")
                forecast auto
                """ + statements);
    }
}
