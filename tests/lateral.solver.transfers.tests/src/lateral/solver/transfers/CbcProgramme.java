package lateral.solver.transfers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lateral.core.Shipment;
import lateral.core.TransferTerms;

/**
 * The textbook programme for a problem with whole demand, all routes open and limited, and no ceilings. It shares nothing
 * with the planner's own.
 */
final class CbcProgramme {
    private final List<ProductStock> products;
    private final int size;
    private final StringBuilder objective = new StringBuilder();
    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder whole = new StringBuilder();
    private final StringBuilder binary = new StringBuilder();

    CbcProgramme(List<ProductStock> products) {
        this.products = products;
        size = products.get(0).points().size();
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < products.size(); k++) {
                addWarehouse(k, i);
            }
            for (int to = 0; to < size; to++) {
                if (to != i) {
                    addRoute(i, to);
                }
            }
        }
    }

    /** The transfers that CBC proves optimal. */
    List<List<Shipment>> solve(Path folder) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("vans.lp"),
                "Minimize\n cost:" + objective + "Subject To\n" + rows + "Generals\n" + whole + "Binaries\n" + binary
                        + "End\n");
        Process cbc = new ProcessBuilder("cbc", "vans.lp", "solve", "solution", "answer.txt")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(cbc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, cbc.waitFor(), log);
        List<String> answer = Files.readAllLines(folder.resolve("answer.txt"));
        assertTrue(answer.get(0).startsWith("Optimal"), log);

        List<List<Shipment>> plan = new ArrayList<>();
        products.forEach(product -> plan.add(new ArrayList<>()));
        for (String line : answer) {
            String[] cells = line.strip().split("[\\s_]+");
            if (cells[1].equals("send")) {
                int k = Integer.parseInt(cells[2]);
                double quantity = Math.rint(Double.parseDouble(cells[5])) * lot(k);
                if (quantity > 0) {
                    plan.get(k).add(new Shipment(Integer.parseInt(cells[3]), Integer.parseInt(cells[4]), quantity));
                }
            }
        }
        return plan;
    }

    private void addRoute(int from, int to) {
        TransferTerms terms = products.get(0).network().transferTerms();
        String open = "open_" + from + "_" + to;
        objective.append(term(terms.charge(from, to), open));
        binary.append(' ').append(open).append('\n');
        for (int k = 0; k < products.size(); k++) {
            String send = send(k, from, to);
            objective.append(term(lot(k) * products.get(k).network().routes().cost(from, to), send));
            rows.append(term(lot(k), send));
            if (products.get(k).network().transferTerms().pack() > 0) {
                whole.append(' ').append(send).append('\n');
            }
        }
        rows.append(term(-terms.limit(from, to), open)).append(" <= 0\n");
    }

    /** The cost of a level lies above each straight piece of its curve. */
    private void addWarehouse(int k, int i) {
        Stockpoint point = products.get(k).points().get(i);
        String level = "level_" + k + "_" + i;
        String cost = "cost_" + k + "_" + i;
        StringBuilder sent = new StringBuilder();
        for (int other = 0; other < size; other++) {
            if (other != i) {
                sent.append(term(lot(k), send(k, i, other)));
                rows.append(term(-lot(k), send(k, other, i)));
            }
        }
        rows.append(sent).append(term(1, level)).append(" = " + point.stock() + "\n");
        rows.append(sent).append(" <= " + point.stock() + "\n");
        objective.append(term(1, cost));
        double all =
                products.get(k).points().stream().mapToDouble(Stockpoint::stock).sum();
        double previous = Double.NEGATIVE_INFINITY;
        for (int at = 0; at <= all; at++) {
            double slope = point.cost(at + 1) - point.cost(at);
            if (slope > previous + 1e-6) {
                rows.append(term(1, cost)).append(term(-slope, level));
                rows.append(String.format(Locale.ROOT, " >= %.9f\n", point.cost(at) - slope * at));
                previous = slope;
            }
        }
    }

    private double lot(int k) {
        return Math.max(1, products.get(k).network().transferTerms().pack());
    }

    private static String send(int k, int from, int to) {
        return "send_" + k + "_" + from + "_" + to;
    }

    private static String term(double factor, String column) {
        return String.format(Locale.ROOT, " %s %.9f %s\n", factor < 0 ? "-" : "+", Math.abs(factor), column);
    }
}
