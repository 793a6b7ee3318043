package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;

class ExtensiveFormTest {
    @Test
    void namesStayInTheLegend() {
        Distribution law = Distributions.discrete(new double[] {1, 4}, new double[] {1, 1});
        Network network = Networks.alike(Warehouse.of("St. Köln/1\nENDATA", 1, 1, 5), 1, law, law, law);
        assertTrue(Exported.text(network).contains("* Warehouse 3 is \"St. Köln/1\\u000AENDATA\"\n"));
        assertEquals(
                new Planner(network).optimize().evaluation().cost().total(), new Exported(network).optimum(), 1e-4);
    }

    @Test
    void continuousDemandIsSampledAndSaysSo() throws IOException {
        Distribution law = Distributions.gamma(10, 3);
        StringWriter out = new StringWriter();
        ExtensiveForm.Summary summary = ExtensiveForm.writeMps(
                Networks.alike(Warehouse.of("W", 1, 1, 5), 1, law, law), Settings.defaults(), 10, out);
        assertEquals(new ExtensiveForm.Summary(10, true, 40, 3 + 10 * 8), summary);
        assertTrue(out.toString().contains("10 scenarios: a sample"));
    }
}
