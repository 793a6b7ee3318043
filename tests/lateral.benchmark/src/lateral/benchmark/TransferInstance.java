package lateral.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shops on a plane whose stock is badly placed: each has between none and 2.5 times its mean demand. */
final class TransferInstance {
    static final double HOLDING = 1;
    static final double SHORTAGE = 8;

    final int warehouses;
    final double charge;
    /** Infinite if there is none. */
    final double limit;

    final double[][] unitCosts;
    /** By product and warehouse. */
    final int[][] stock;
    /** By product, warehouse and period. */
    final int[][][] sales;

    private final int pack;

    /** @param pack 0 for none */
    TransferInstance(int warehouses, int products, int periods, double charge, double limit, int pack) {
        this.warehouses = warehouses;
        this.charge = charge;
        this.limit = limit;
        this.pack = pack;
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(warehouses).toArray();
        double[] y = random.doubles(warehouses).toArray();
        unitCosts = new double[warehouses][warehouses];
        for (int i = 0; i < warehouses; i++) {
            for (int j = 0; j < warehouses; j++) {
                unitCosts[i][j] = Math.round(40 + 200 * Math.hypot(x[i] - x[j], y[i] - y[j])) / 100.0;
            }
        }
        stock = new int[products][warehouses];
        sales = new int[products][warehouses][periods];
        for (int k = 0; k < products; k++) {
            for (int i = 0; i < warehouses; i++) {
                double mean = random.nextDouble(8, 50);
                stock[k][i] = (int) Math.round(2.5 * mean * random.nextDouble());
                Arrays.setAll(sales[k][i], period -> (int) Math.round(mean * Math.exp(0.35 * random.nextGaussian())));
            }
        }
    }

    String label() {
        return String.format("`rebalance`, %d warehouses", warehouses)
                + (stock.length > 1 ? String.format(" × %,d products", stock.length) : "")
                + (charge > 0 ? ", charges" : "")
                + (Double.isFinite(limit) ? ", limits" : "")
                + (pack > 0 ? ", packs" : "");
    }

    /** Returns the model file. */
    Path write() throws IOException {
        Path folder = Files.createDirectories(
                Benchmark.TARGET.resolve("instances/transfers-" + warehouses + "-" + stock.length));
        boolean catalogue = stock.length > 1;
        try (PrintWriter history = Instance.open(folder.resolve("sales.csv"));
                PrintWriter inventory = Instance.open(folder.resolve("stock.csv"));
                PrintWriter model = Instance.open(folder.resolve("transfers.inv"))) {
            String keys = catalogue ? "product,warehouse," : "warehouse,";
            history.println(keys + joined(IntStream.rangeClosed(1, sales[0][0].length)));
            inventory.println(keys + "stock");
            for (int k = 0; k < stock.length; k++) {
                for (int i = 0; i < warehouses; i++) {
                    String key = (catalogue ? "P" + k + "," : "") + "W" + i + ",";
                    history.println(key + joined(Arrays.stream(sales[k][i])));
                    inventory.println(key + stock[k][i]);
                }
            }
            model.println("history from \"sales.csv\" (warehouse: \"warehouse\")");
            model.println("inventory from \"stock.csv\"");
            model.println("warehouses from history");
            model.println(catalogue ? "products from history" : "");
            model.println(pack > 0 ? "pack " + pack : "");
            model.printf("defaults { holding %s  shortage %s }%n", HOLDING, SHORTAGE);
            String terms = " charge " + charge + (Double.isFinite(limit) ? " limit " + limit : "");
            for (int i = 0; i < warehouses; i++) {
                for (int j = i + 1; j < warehouses; j++) {
                    model.printf("route W%d <-> W%d cost %s%s%n", i, j, unitCosts[i][j], terms);
                }
            }
        }
        return folder.resolve("transfers.inv");
    }

    private static String joined(IntStream numbers) {
        return numbers.mapToObj(String::valueOf).collect(Collectors.joining(","));
    }

    /** The expected holding and shortage cost at a level. */
    double cost(int product, int warehouse, double level) {
        return Arrays.stream(sales[product][warehouse])
                .mapToDouble(demand -> HOLDING * Math.max(0, level - demand) + SHORTAGE * Math.max(0, demand - level))
                .average()
                .orElseThrow();
    }
}
