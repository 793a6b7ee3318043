package lateral.run.review;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import lateral.run.Consistency;

/**
 * The coming periods, as a plan's own policy would go on.
 *
 * @param periods from the one to plan on, each for all warehouses
 * @param total over all periods, with the stock at the end of the last
 * @param warehouses the same for each
 * @param suppliers the same for the products of each; none if the model names none
 */
public record Projection(
        List<ProjectedLine> periods,
        ProjectedLine total,
        List<ProjectedLine> warehouses,
        List<ProjectedLine> suppliers) {
    /** @param estimates one for each {@link Measure}, in their order */
    public record ProjectedLine(String label, List<Estimate> estimates) {
        public ProjectedLine {
            estimates = List.copyOf(estimates);
        }

        static ProjectedLine of(String label, Function<Measure, Estimate> estimate) {
            return new ProjectedLine(
                    label, Arrays.stream(Measure.values()).map(estimate).toList());
        }

        public Estimate get(Measure measure) {
            return estimates.get(measure.ordinal());
        }

        public ProjectedLine named(String other) {
            return new ProjectedLine(other, estimates);
        }
    }

    public Projection {
        periods = List.copyOf(periods);
        warehouses = List.copyOf(warehouses);
        suppliers = List.copyOf(suppliers);
        Consistency.require(!periods.isEmpty(), "the projection has no periods");
    }

    /** Of several products together; empty if there are none. */
    public static Optional<Projection> sum(List<Projection> all) {
        if (all.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Projection(
                byLabel(all, Projection::periods),
                byLabel(all, one -> List.of(one.total.named(all.get(0).total.label)))
                        .get(0),
                byLabel(all, Projection::warehouses),
                byLabel(all, Projection::suppliers)));
    }

    private static List<ProjectedLine> byLabel(List<Projection> all, Function<Projection, List<ProjectedLine>> lines) {
        Map<String, List<ProjectedLine>> groups = all.stream()
                .flatMap(one -> lines.apply(one).stream())
                .collect(Collectors.groupingBy(ProjectedLine::label, LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> ProjectedLine.of(
                        group.getKey(),
                        measure -> Estimate.sum(group.getValue().stream()
                                .map(line -> line.get(measure))
                                .toList())))
                .toList();
    }
}
