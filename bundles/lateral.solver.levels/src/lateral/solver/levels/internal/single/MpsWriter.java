package lateral.solver.levels.internal.single;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.ExtensiveForm.Summary;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;

/**
 * Writes equation (4), with a copy of (5*) for every scenario, in free MPS format. Users' names appear in comments
 * only.
 */
public final class MpsWriter {
    private static final String LEGEND = """
            * The extensive form of a Lateral model: minimise the expected cost.
            * Columns  X_i      level of warehouse i
            *          Z_s_i_j  shipped from i to j in scenario s (kept at i, if j = i)
            *          U_s_j    left over at j
            *          V_s_j    missing at j
            *          ONE      fixed at 1, takes the value of the stock on hand off the cost
            * Rows     S_s_i    warehouse i ships or keeps exactly its level
            *          D_s_j    what j has, less U, plus V, equals its demand
            *          C_s_j    if the period repeats: j carries over no more than its level
            *          F_t      fill-rate target t: what is missing on average stays within its share of demand
            * Routes that are closed or can never pay are left out.
            """;
    /** Some readers have short line buffers. */
    private static final int LONGEST_NAME = 200;

    private final Network network;
    private final CostTable costs;
    private final Scenarios scenarios;
    private final Writer out;
    private final boolean repeats;
    private final List<FillRateTarget> targets;
    private long columns;

    public MpsWriter(Job job, Scenarios scenarios, Writer out) {
        network = job.network();
        costs = job.costs();
        this.scenarios = scenarios;
        this.out = out;
        targets = FillRateTarget.allOf(network);
        repeats = network.horizon() == Horizon.REPEATING;
    }

    public Summary write(boolean sampled) throws IOException {
        out.write(LEGEND);
        out.write("* " + scenarios.count() + " scenarios: ");
        out.write(sampled ? "a sample, so the optimum is an estimate.\n" : "all that can occur.\n");
        for (int i = 0; i < network.size(); i++) {
            out.write("* Warehouse " + (i + 1) + " is \""
                    + escape(network.warehouse(i).name()) + "\"\n");
        }
        // Without the word FREE, CBC reads short lines by their columns.
        out.write("NAME LATERAL FREE\nROWS\n N COST\n");
        for (int s = 0; s < scenarios.count(); s++) {
            for (int i = 0; i < network.size(); i++) {
                out.write(" E " + name("S", s, i) + "\n E " + name("D", s, i) + "\n");
                out.write(repeats ? " L " + name("C", s, i) + "\n" : "");
            }
        }
        for (int target = 0; target < targets.size(); target++) {
            out.write(" L F_" + (target + 1) + "\n");
        }
        out.write("COLUMNS\n");
        writeLevels();
        for (int s = 0; s < scenarios.count(); s++) {
            writeRedistribution(s);
        }
        writeDemands();
        writeBounds();
        out.write("ENDATA\n");
        return new Summary(
                scenarios.count(),
                sampled,
                (repeats ? 3L : 2L) * scenarios.count() * network.size() + targets.size(),
                columns);
    }

    private void writeLevels() throws IOException {
        boolean whole = Regions.isWhole(network);
        out.write(whole ? "    BEGIN 'MARKER' 'INTORG'\n" : "");
        double stockValue = 0;
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            column("X_" + (i + 1), warehouse.orderingCost());
            for (int s = 0; s < scenarios.count(); s++) {
                entry("X_" + (i + 1), name("S", s, i), -1);
                if (repeats) {
                    entry("X_" + (i + 1), name("C", s, i), -1);
                }
            }
            stockValue += warehouse.orderingCost() * Regions.leastLevel(network, i);
        }
        out.write(whole ? "    END 'MARKER' 'INTEND'\n" : "");
        // Solvers disagree on the sign of a constant in the objective row.
        column("ONE", 0 - stockValue);
    }

    private void writeRedistribution(int s) throws IOException {
        double weight = scenarios.weights()[s];
        for (int to = 0; to < network.size(); to++) {
            String demandRow = name("D", s, to);
            for (int from = 0; from < network.size(); from++) {
                if (from == to
                        || (targets.isEmpty()
                                ? costs.isUseful(from, to)
                                : network.routes().isOpen(from, to))) {
                    String shipped = name("Z", s, from) + "_" + (to + 1);
                    column(shipped, weight * costs.routeCost(from, to));
                    entry(shipped, name("S", s, from), 1);
                    entry(shipped, demandRow, 1);
                }
            }
            column(name("U", s, to), weight * costs.leftoverCost(to));
            entry(name("U", s, to), demandRow, -1);
            if (repeats) {
                entry(name("U", s, to), name("C", s, to), 1);
            }
            column(name("V", s, to), weight * costs.shortageCost(to));
            entry(name("V", s, to), demandRow, 1);
            for (int target = 0; target < targets.size(); target++) {
                if (targets.get(target).warehouse().orElse(to) == to) {
                    entry(name("V", s, to), "F_" + (target + 1), weight);
                }
            }
        }
    }

    private void writeDemands() throws IOException {
        out.write("RHS\n");
        for (int s = 0; s < scenarios.count(); s++) {
            for (int i = 0; i < network.size(); i++) {
                entry("DEMAND", name("D", s, i), scenarios.demands()[s][i]);
            }
        }
        double[] mean = scenarios.meanDemand();
        for (int target = 0; target < targets.size(); target++) {
            double demand = targets.get(target)
                    .members(network)
                    .mapToDouble(i -> mean[i])
                    .sum();
            entry("DEMAND", "F_" + (target + 1), (1 - targets.get(target).fillRate()) * demand);
        }
    }

    private void writeBounds() throws IOException {
        out.write("BOUNDS\n FX LIMITS ONE 1\n");
        for (int i = 0; i < network.size(); i++) {
            double least = Regions.leastLevel(network, i);
            double most = Regions.mostLevel(network, i);
            // GLPK refuses a whole variable with a fractional bound.
            boolean whole = Regions.isWhole(network);
            String level = " LIMITS X_" + (i + 1);
            out.write(" LO" + level + " " + (whole ? Math.ceil(least) : least) + "\n");
            // Without an upper bound, some solvers take a whole variable to be binary.
            out.write(
                    Double.isFinite(most)
                            ? " UP" + level + " " + (whole ? Math.floor(most) : most) + "\n"
                            : " PL" + level + "\n");
            // Where a leftover is worth more than a sale, missing more than the demand would pay.
            for (int s = 0; s < scenarios.count() && costs.prefersShelf(i); s++) {
                out.write(" UP LIMITS " + name("V", s, i) + " " + scenarios.demands()[s][i] + "\n");
            }
        }
    }

    private void column(String column, double cost) throws IOException {
        columns++;
        entry(column, "COST", cost);
    }

    private void entry(String column, String row, double value) throws IOException {
        out.write("    " + column + " " + row + " " + value + "\n");
    }

    private static String name(String kind, int scenario, int warehouse) {
        return kind + "_" + (scenario + 1) + "_" + (warehouse + 1);
    }

    /** Keeps a name on its comment line. */
    private static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        name.codePoints().limit(LONGEST_NAME).forEach(letter -> {
            if (Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029) {
                escaped.append(String.format(Locale.ROOT, "\\u%04X", letter));
            } else {
                escaped.appendCodePoint(letter);
            }
        });
        return escaped.toString();
    }
}
