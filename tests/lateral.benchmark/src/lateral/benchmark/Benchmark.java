package lateral.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the sections that are named, or all. It fails if two solvers disagree, but not if a target is missed. */
public final class Benchmark {
    static final Path ROOT = Path.of(System.getProperty("lateral.root"));
    static final Path TARGET = ROOT.resolve("tests/lateral.benchmark/target");

    private interface Section {
        void run() throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("lp", LpSection::run);
        sections.put("flow", FlowSection::run);
        sections.put("scaling", ScalingSection::run);
        sections.put("process", ProcessSection::run);
        sections.put("editor", EditorSection::run);
        sections.put("coverage", CoverageSection::run);
        sections.put("tables", TablesSection::run);
        List<String> chosen = arguments.length == 0 ? List.copyOf(sections.keySet()) : List.of(arguments);
        if (!sections.keySet().containsAll(chosen)) {
            System.err.println("The sections are " + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        Report.header();
        for (String name : chosen) {
            sections.get(name).run();
        }
    }
}
