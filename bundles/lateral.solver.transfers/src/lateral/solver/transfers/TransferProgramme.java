package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.solver.transfers.SparseProgramme.ColumnKind;
import lateral.solver.transfers.SparseProgramme.ProgrammeRow;

/**
 * The mixed-integer programme for plans that cost less than a known one. Routes and levels that the Lagrangian bound rules
 * out are left out. There is a binary column for each other route with a charge, a column for each transfer, and one for
 * each segment of a curve, counted outwards from the warehouse's stock.
 */
final class TransferProgramme {
    /** An inequality is added if a point misses it by this share of its threshold. */
    private static final double VIOLATION = 0.01;
    /** The objective is scaled so that the known plan costs this, since ojAlgo's tolerances are absolute. */
    private static final double SCALED_COST = 1000;

    final SparseProgramme programme = new SparseProgramme();

    private final TransferProblem problem;
    private final JointRoutes routes;
    private final double costUnit;
    private final boolean[] allowed;
    /** By route its binary column, or −1 if it needs none. */
    private final int[] opening;
    /** By product and route its column, or −1. */
    private final int[][] transfer;
    /** By product, the units that a column counts as one. */
    private final double[] unit;

    private final List<CurveSide> sides = new ArrayList<>();
    private double constant;

    /** The segments above or below one warehouse's stock, and the routes that can fill them. */
    private record CurveSide(int product, int[] routes, int[] segments, double[] widths) {}

    /** @param magnitude of the costs that matter, above 0 */
    TransferProgramme(TransferProblem problem, LagrangianBound lagrangian, double cost, double magnitude) {
        this.problem = problem;
        routes = problem.routes();
        costUnit = magnitude / SCALED_COST;
        allowed = new boolean[routes.size()];
        opening = new int[routes.size()];
        for (int route = 0; route < opening.length; route++) {
            allowed[route] = lagrangian.boundWith(route) < cost;
            boolean certain = routes.charge[route] == 0 || lagrangian.boundWithout(route) >= cost;
            opening[route] = allowed[route] && !certain
                    ? programme.addColumn(routes.charge[route] / costUnit, 1, ColumnKind.OPENING)
                    : -1;
            constant += allowed[route] && certain ? routes.charge[route] : 0;
        }
        transfer = new int[problem.products().size()][routes.size()];
        unit = new double[transfer.length];
        List<int[][]> breaks = lagrangian.breaksBelow(cost);
        for (int k = 0; k < transfer.length; k++) {
            addTransfers(k);
            for (int i = 0; i < routes.warehouses; i++) {
                addWarehouse(k, i, breaks.get(k)[i]);
            }
        }
        routes.all().filter(route -> allowed[route] && problem.isShared(route)).forEach(this::addLimit);
    }

    private void addTransfers(int k) {
        Commodity product = problem.products().get(k);
        double meanStock =
                Arrays.stream(product.own).filter(own -> own > 0).average().orElse(1);
        // With a limit to itself, a product's flow is in whole lots anyway.
        boolean counted = product.lot > 1 && routes.all().anyMatch(problem::isShared);
        unit[k] = counted
                ? problem.ticks().units(product.lot)
                : StrictMath.pow(10, Math.floor(StrictMath.log10(problem.ticks().units((long) meanStock))) - 1);
        for (int route = 0; route < routes.size(); route++) {
            transfer[k][route] = allowed[route] && product.canTake(route)
                    ? programme.addColumn(
                            product.unitCost[route] * unit[k] / costUnit,
                            scaled(k, product.most(route)),
                            counted && problem.isShared(route) ? ColumnKind.LOTS : ColumnKind.QUANTITY)
                    : -1;
        }
    }

    private double scaled(int k, long count) {
        return Ticks.tidy(problem.ticks().units(count) / unit[k]);
    }

    private void addWarehouse(int k, int warehouse, int[] breaks) {
        Commodity product = problem.products().get(k);
        int[] in = routes.all()
                .filter(route -> routes.to[route] == warehouse && transfer[k][route] >= 0)
                .toArray();
        int[] out = routes.all()
                .filter(route -> routes.from[route] == warehouse && transfer[k][route] >= 0)
                .toArray();
        CostCurve curve = product.curves[warehouse];
        int home = curve.segment(product.own[warehouse]);
        constant += curve.costs()[home];
        ProgrammeRow balance = ProgrammeRow.zero();
        ProgrammeRow ownStock = ProgrammeRow.atMost(scaled(k, product.own[warehouse]));
        Arrays.stream(in).forEach(route -> balance.plus(-1, transfer[k][route]));
        for (int route : out) {
            balance.plus(1, transfer[k][route]);
            ownStock.plus(1, transfer[k][route]);
        }
        int place = Arrays.binarySearch(breaks, home);
        for (int direction : new int[] {1, -1}) {
            int[] feeders = direction > 0 ? in : out;
            int count = feeders.length == 0 ? 0 : direction > 0 ? breaks.length - 1 - place : place;
            CurveSide side = new CurveSide(k, feeders, new int[count], new double[count]);
            for (int t = 0; t < count; t++) {
                int near = breaks[place + direction * t];
                int far = breaks[place + direction * (t + 1)];
                long width = Math.abs(curve.breaks()[far] - curve.breaks()[near]);
                double slope = Math.abs(far - near) == 1
                        ? direction * curve.slopes()[Math.min(near, far)]
                        : (curve.costs()[far] - curve.costs()[near])
                                / problem.ticks().units(width);
                side.widths()[t] = scaled(k, width);
                side.segments()[t] =
                        programme.addColumn(slope * unit[k] / costUnit, side.widths()[t], ColumnKind.QUANTITY);
                balance.plus(direction, side.segments()[t]);
            }
            sides.add(side);
        }
        programme.rows.add(balance);
        if (in.length > 0 && out.length > 1) {
            programme.rows.add(ownStock);
        }
        for (int route : out) {
            if (opening[route] >= 0) {
                programme.rows.add(ProgrammeRow.atMost(0)
                        .plus(1, transfer[k][route])
                        .plus(-scaled(k, product.most(route)), opening[route]));
            }
        }
    }

    private void addLimit(int route) {
        double limit = problem.ticks().units(routes.limit[route]);
        ProgrammeRow row =
                opening[route] >= 0 ? ProgrammeRow.atMost(0).plus(-limit, opening[route]) : ProgrammeRow.atMost(limit);
        for (int k = 0; k < transfer.length; k++) {
            if (transfer[k][route] >= 0) {
                row.plus(unit[k], transfer[k][route]);
            }
        }
        programme.rows.add(row);
    }

    /** The threshold inequalities of {@link PricedProduct} that a point of the linear relaxation breaks most: one for each side. */
    List<ProgrammeRow> cuts(double[] point) {
        return sides.stream().flatMap(side -> cut(side, point).stream()).toList();
    }

    /** The first segments, of total width d, are filled by no more than the sum of min(transfer, d × opening). */
    private Optional<ProgrammeRow> cut(CurveSide side, double[] point) {
        Optional<ProgrammeRow> deepest = Optional.empty();
        double depth = 0;
        double threshold = 0;
        for (int last = 0; last < side.segments().length && point[side.segments()[last]] > 0; last++) {
            threshold += side.widths()[last];
            ProgrammeRow row = ProgrammeRow.atMost(0);
            Arrays.stream(side.segments(), 0, last + 1).forEach(segment -> row.plus(1, segment));
            for (int route : side.routes()) {
                int column = transfer[side.product()][route];
                if (opening[route] >= 0 && threshold * point[opening[route]] <= point[column]) {
                    row.plus(-threshold, opening[route]);
                } else {
                    row.plus(-1, column);
                }
            }
            double excess = row.excess(point);
            if (excess > VIOLATION * threshold && excess > depth) {
                depth = excess;
                deepest = Optional.of(row);
            }
        }
        return deepest;
    }

    double cost(double objective) {
        return constant + objective * costUnit;
    }

    double objective(double cost) {
        return (cost - constant) / costUnit;
    }

    /** For each product, the ticks that a solution lets it send on each route. They keep to the limits exactly. */
    long[][] allotments(double[] solution) {
        long[][] allotments = new long[transfer.length][routes.size()];
        for (int route = 0; route < routes.size(); route++) {
            long room =
                    allowed[route] && (opening[route] < 0 || solution[opening[route]] > 0.5) ? routes.limit[route] : 0;
            for (int k = 0; k < transfer.length; k++) {
                if (!problem.isShared(route)) {
                    allotments[k][route] = room;
                } else if (transfer[k][route] >= 0) {
                    long lot = problem.products().get(k).lot;
                    double quantity = Math.max(0, solution[transfer[k][route]]);
                    long wanted = lot > 1
                            ? Math.round(quantity) * lot
                            : problem.ticks().within(Ticks.tidy(Math.rint(quantity * 1e9) / 1e9) * unit[k]);
                    allotments[k][route] = Math.min(room, wanted);
                    room -= allotments[k][route];
                }
            }
        }
        return allotments;
    }
}
