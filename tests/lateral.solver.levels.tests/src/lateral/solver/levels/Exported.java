package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import lateral.core.Network;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** The exported extensive form, read back and solved as one programme by ojAlgo, which shares no code with the passes. */
final class Exported {
    private final ExpressionsBasedModel model;

    Exported(Network network) {
        model = ExpressionsBasedModel.parse(
                new ByteArrayInputStream(text(network).getBytes(StandardCharsets.UTF_8)),
                ExpressionsBasedModel.FileFormat.MPS);
        // By default its integer search races threads and stops at a loose gap.
        model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(12)));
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

    double optimum() {
        Optimisation.Result result = model.minimise();
        assertTrue(result.getState().isOptimal(), result.getState().toString());
        return result.getValue();
    }
}
