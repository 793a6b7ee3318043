package lateral.dsl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;
import lateral.model.network.InvWarehouse;
import org.junit.jupiter.api.io.TempDir;

/** Writes a model and its tables, whose rows are separated by bars, and spells what was read. */
abstract class ExportModels {
    static final String COSTS = "horizon repeating  defaults { holding 1  shortage 9 }  warehouses from history\n";

    /** Twelve weeks at A and B. The one to plan starts on Monday, 25 March 2024. */
    static final String WEEKS = "date,store,units" + rows(12, week -> monday(week) + ",A,10|" + monday(week) + ",B,20");

    @TempDir
    Path folder;

    static LocalDate monday(int week) {
        return LocalDate.of(2024, 1, 1).plusWeeks(week);
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(number -> "|" + row.apply(number))
                .collect(Collectors.joining());
    }

    void write(String name, String rows) {
        try {
            Files.writeString(folder.resolve(name), rows.replace('|', '\n'));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Analysis analyze(String text) {
        return new Analyzer().analyze(folder.resolve("model.inv"), text, Map.of(), Progress.NONE);
    }

    static List<Finding> alarms(Analysis analysis) {
        return analysis.findingsWithSample(Progress.NONE).stream()
                .filter(finding -> finding.diagnostic().severity() != Severity.INFO)
                .toList();
    }

    /** The codes of the warnings and errors. */
    static String codes(Analysis analysis) {
        return alarms(analysis).stream()
                .map(finding -> finding.diagnostic().code())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    Analysis withFirstFix(Analysis analysis) {
        return analyze(alarms(analysis).get(0).fixes().get().get(0).applyTo(analysis.text()));
    }

    static Analysis product(Analysis catalogue, String name) {
        return catalogue
                .catalogue()
                .orElseThrow(() -> new AssertionError(catalogue.diagnostics()))
                .analyze(name, Map.of(), Progress.NONE);
    }

    static String spell(Analysis analysis, ToDoubleFunction<InvWarehouse> field) {
        Models.resolved(analysis);
        return analysis.network().getWarehouses().stream()
                .map(warehouse -> warehouse.getName() + " " + Math.round(field.applyAsDouble(warehouse)))
                .collect(Collectors.joining("; "));
    }

    static String stock(Analysis analysis) {
        return spell(analysis, InvWarehouse::getStock);
    }

    static String orders(Analysis analysis) {
        Models.resolved(analysis);
        return analysis.network().getArrivals().stream()
                .map(order -> order.getWarehouse().getName() + " " + Math.round(order.getQuantity()) + " in "
                        + order.getDue())
                .collect(Collectors.joining("; "));
    }
}
