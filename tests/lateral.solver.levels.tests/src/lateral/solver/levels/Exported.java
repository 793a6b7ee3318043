package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import lateral.core.Network;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** The exported extensive form, read back and solved as one programme by ojAlgo, which shares no code with the passes. */
final class Exported {
    private final ExpressionsBasedModel model;

    private record Branch(ExpressionsBasedModel model, Optimisation.Result relaxed) {}

    Exported(Network network) {
        model = ExpressionsBasedModel.parse(
                new ByteArrayInputStream(text(network).getBytes(StandardCharsets.UTF_8)),
                ExpressionsBasedModel.FileFormat.MPS);
    }

    static String text(Network network) {
        StringWriter out = new StringWriter();
        try {
            ExtensiveForm.writeMps(network, Settings.defaults(), 8, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    Exported withTotal(double total) {
        Expression sum = model.addExpression("TOTAL").level(total);
        model.getVariables().stream()
                .filter(variable -> variable.getName().startsWith("X_"))
                .forEach(level -> sum.set(level, 1));
        return this;
    }

    /**
     * Branches on linear programmes, least bound first, since ojAlgo's own search can cut off the optimum. It splits sums
     * of levels, because warehouses that pool their stock pass a fraction of one level on to another.
     */
    double optimum() {
        int whole = model.getIntegerVariables().size();
        Queue<Branch> open = new PriorityQueue<>(
                Comparator.comparingDouble(branch -> branch.relaxed().getValue()));
        solve(model, open);
        while (true) {
            Branch least = open.remove();
            int set = (1 << whole) - 1;
            while (set > 0 && Math.abs(Math.IEEEremainder(total(set, least), 1)) < 1e-7) {
                set--;
            }
            if (set == 0) {
                return least.relaxed().getValue();
            }
            ExpressionsBasedModel down = least.model().copy();
            ExpressionsBasedModel up = least.model().copy();
            Expression atMost = down.addExpression().upper(Math.floor(total(set, least)));
            Expression atLeast = up.addExpression().lower(Math.ceil(total(set, least)));
            levels(set).forEach(level -> {
                atMost.set(level, 1);
                atLeast.set(level, 1);
            });
            solve(down, open);
            solve(up, open);
        }
    }

    /** The levels are the first columns, and a set has a bit for each. */
    private static IntStream levels(int set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }

    private static double total(int set, Branch branch) {
        return levels(set).mapToDouble(branch.relaxed()::doubleValue).sum();
    }

    private static void solve(ExpressionsBasedModel branch, Queue<Branch> open) {
        Optimisation.Result relaxed = branch.copy(true).minimise();
        if (relaxed.getState() != Optimisation.State.INFEASIBLE) {
            assertTrue(relaxed.getState().isOptimal(), relaxed.getState().toString());
            open.add(new Branch(branch, relaxed));
        }
    }
}
