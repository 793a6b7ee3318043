package lateral.dsl.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import lateral.core.series.Steering;
import lateral.dsl.analysis.Trace;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvLineage;
import lateral.model.network.NetworkPackage.Literals;

/** Who is like whom, and who replaces whom, among all products or all warehouses. */
final class Kinship {

    /** Each is worked out from the next, and no planner means a longer line. */
    private static final int LONGEST_LINE = 50;

    private final Map<String, InvLineage> lineages;
    private final Map<String, String> successors = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    private Kinship(Map<String, InvLineage> lineages) {
        this.lineages = lineages;
    }

    /** Reports circles, and two that replace the same one. */
    static Kinship checked(Map<String, InvLineage> lineages, FindingLog findings, Trace trace) {
        Kinship kinship = new Kinship(lineages);
        kinship.check(findings, trace);
        return kinship;
    }

    private void check(FindingLog findings, Trace trace) {
        lineages.forEach((name, lineage) -> lineage.getReplaces().forEach(old -> {
            String rival = successors.putIfAbsent(old, name);
            if (rival != null) {
                findings.add(
                        Code.LINEAGE,
                        trace.of(Subject.of(lineage, Literals.INV_LINEAGE__REPLACES)),
                        Phrases.cite(rival) + " replaces " + Phrases.cite(old)
                                + " already. To split its demand, write 'like' with a share for each, and let it close.");
            }
        }));
        for (String name : lineages.keySet()) {
            List<String> line = new ArrayList<>();
            if (depth(name, line) < 0) {
                report(line, findings, trace);
            }
        }
    }

    Optional<InvLineage> of(String name) {
        return Optional.ofNullable(lineages.get(name));
    }

    Optional<Steering.Successor> successor(String name) {
        return Optional.ofNullable(successors.get(name))
                .map(heir -> new Steering.Successor(heir, LineageReader.lifespan(of(heir).orElseThrow())));
    }

    /** All that one is like or replaces, and theirs in turn. */
    List<String> ancestors(String name) {
        Set<String> found = new LinkedHashSet<>();
        Queue<String> waiting = new ArrayDeque<>(List.of(name));
        while (!waiting.isEmpty()) {
            parents(waiting.remove()).stream().filter(found::add).forEach(waiting::add);
        }
        return List.copyOf(found);
    }

    private List<String> parents(String name) {
        return of(name).map(LineageReader::relatives).orElse(List.of());
    }

    /** Negative for a circle or too long a line, which is then left in the list. Those on it are not followed again. */
    private int depth(String name, List<String> line) {
        boolean circle = line.contains(name);
        int depth = depths.getOrDefault(name, 0);
        if (circle || line.size() + depth > LONGEST_LINE) {
            line.add(name);
            line.forEach(each -> depths.put(each, 0));
            return -1;
        }
        if (depths.containsKey(name)) {
            return depth;
        }
        line.add(name);
        for (String parent : parents(name)) {
            int above = depth(parent, line);
            if (above < 0) {
                return -1;
            }
            depth = Math.max(depth, above + 1);
        }
        depths.put(line.remove(line.size() - 1), depth);
        return depth;
    }

    private void report(List<String> line, FindingLog findings, Trace trace) {
        String last = line.get(line.size() - 1);
        List<String> circle = line.subList(line.indexOf(last), line.size());
        InvLineage lineage = of(line.get(line.size() - 2)).orElseThrow();
        findings.add(
                Code.LINEAGE,
                trace.of(Subject.of(
                        lineage,
                        last.equals(lineage.getLike()) ? Literals.INV_LINEAGE__LIKE : Literals.INV_LINEAGE__REPLACES)),
                circle.size() > 1
                        ? Phrases.cite(last) + " would take its demand from itself: " + String.join(" → ", circle)
                                + ". Remove one 'like' or 'replaces'."
                        : "More than " + LONGEST_LINE + " follow each other from " + Phrases.cite(line.get(0))
                                + " on. Refer to one that has sales of its own.");
    }
}
