package lateral.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs the sections that are named, or all, on generated instances or on the model files that are named. It fails if two
 * solvers disagree, but not if a target is missed.
 */
public final class Benchmark {
    static final Path ROOT = Path.of(System.getProperty("lateral.root"));
    static final Path TARGET = ROOT.resolve("tests/lateral.benchmark/target");

    private interface Section {
        void run() throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        List<Instance> models = Stream.of(arguments)
                .filter(Benchmark::isModel)
                .map(file -> Instance.given(Path.of(file)))
                .toList();
        Map<String, Section> sections = models.isEmpty() ? onGeneratedInstances() : on(models);
        List<String> named = Stream.of(arguments).filter(word -> !isModel(word)).toList();
        if (!sections.keySet().containsAll(named)) {
            refuse("The sections " + (models.isEmpty() ? "are " : "that take models are ")
                    + String.join(", ", sections.keySet()) + ".");
        }
        for (Instance model : models) {
            try {
                model.load();
            } catch (IllegalArgumentException wrong) {
                refuse(wrong.getMessage());
            }
        }
        Report.header();
        for (String name : named.isEmpty() ? sections.keySet() : named) {
            sections.get(name).run();
        }
    }

    private static boolean isModel(String argument) {
        return argument.contains(".") || argument.contains("/");
    }

    private static Map<String, Section> onGeneratedInstances() {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("weekly", WeeklySection::run);
        sections.put("lp", LpSection::run);
        sections.put("flow", FlowSection::run);
        sections.put("scaling", ScalingSection::run);
        sections.put("process", ProcessSection::run);
        sections.put("limit", ProcessSection::runAtTheLimit);
        sections.put("shapes", ShapesSection::run);
        sections.put("forecast", ForecastSection::run);
        sections.put("leadtime", LeadTimeSection::run);
        sections.put("terms", TermsSection::run);
        sections.put("depots", DepotSection::run);
        sections.put("buying", BuyingSection::run);
        sections.put("targets", TargetsSection::run);
        sections.put("editor", EditorSection::run);
        sections.put("workbench", WorkbenchSection::run);
        sections.put("worksheet", WorksheetSection::run);
        sections.put("coverage", CoverageSection::run);
        sections.put("tables", TablesSection::run);
        sections.put("catalogue", CatalogueSection::run);
        sections.put("transfers", TransfersSection::run);
        return sections;
    }

    private static Map<String, Section> on(List<Instance> models) {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("lp", () -> LpSection.run(models));
        sections.put("process", () -> ProcessSection.run(models));
        return sections;
    }

    private static void refuse(String message) {
        System.err.println(message);
        System.exit(2);
    }
}
