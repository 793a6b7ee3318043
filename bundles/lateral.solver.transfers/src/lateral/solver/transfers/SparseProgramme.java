package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The columns and rows of a programme to be minimised. ojAlgo changes a model as it solves it, so each solve gets a new one. */
final class SparseProgramme {
    static final double ROUNDING = 1e-7;

    /** All but a quantity must be whole. */
    enum ColumnKind {
        QUANTITY,
        LOTS,
        OPENING
    }

    private record ProgrammeColumn(double cost, double upper, ColumnKind kind) {}

    /** A sum of columns that is at most, or exactly, a value. */
    record ProgrammeRow(Map<Integer, Double> terms, double value, boolean exactly) {
        static ProgrammeRow atMost(double value) {
            return new ProgrammeRow(new LinkedHashMap<>(), value, false);
        }

        static ProgrammeRow zero() {
            return new ProgrammeRow(new LinkedHashMap<>(), 0, true);
        }

        ProgrammeRow plus(double factor, int column) {
            terms.merge(column, factor, (a, b) -> a + b);
            return this;
        }

        /** Above zero if the point breaks it. */
        double excess(double[] point) {
            return terms.entrySet().stream()
                            .mapToDouble(term -> term.getValue() * point[term.getKey()])
                            .sum()
                    - value;
        }
    }

    final List<ProgrammeRow> rows = new ArrayList<>();
    private final List<ProgrammeColumn> columns = new ArrayList<>();

    /** Returns its number. */
    int addColumn(double cost, double upper, ColumnKind kind) {
        columns.add(new ProgrammeColumn(cost, upper, kind));
        return columns.size() - 1;
    }

    /** The cells of its tableau, which is about what a pivot costs. */
    long size() {
        return (long) rows.size() * (rows.size() + columns.size());
    }

    double cost(double[] point) {
        double cost = 0;
        for (int k = 0; k < point.length; k++) {
            cost += columns.get(k).cost() * point[k];
        }
        return cost;
    }

    boolean isLinear() {
        return columns.stream().allMatch(column -> column.kind() == ColumnKind.QUANTITY);
    }

    int width() {
        return columns.size();
    }

    ColumnKind kind(int column) {
        return columns.get(column).kind();
    }

    /** The columns that should be whole at this point, and are not. */
    IntStream fractional(double[] point) {
        return IntStream.range(0, point.length)
                .filter(k -> kind(k) != ColumnKind.QUANTITY && Math.abs(point[k] - Math.rint(point[k])) > ROUNDING);
    }

    /** The linear programme in which no column has to be whole. */
    ExpressionsBasedModel relaxation() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (ProgrammeColumn column : columns) {
            model.addVariable().weight(column.cost()).lower(0).upper(column.upper());
        }
        for (ProgrammeRow row : rows) {
            if (!row.terms().isEmpty()) {
                Expression expression = model.addExpression();
                row.terms().forEach((column, factor) -> expression.set(column.intValue(), factor.doubleValue()));
                expression.upper(row.value());
                if (row.exactly()) {
                    expression.lower(row.value());
                }
            }
        }
        return model;
    }
}
