package lateral.dsl.resolve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Finding;
import lateral.dsl.analysis.Origin;
import lateral.model.check.Phrases;

/** Groups what is found in the products of a catalogue: one finding for each code, severity and place in the model. */
final class ProductFindings {
    /** @param column the header that is meant, where one table can have the same fault in several columns */
    private record Cause(String code, Severity severity, Origin anchor, Optional<Place> column) {}

    private record Example(String product, int rank, Finding finding) {}

    /** The largest margin first, and among equals the earliest product, so that the order of threads cannot matter. */
    private static final Comparator<Example> WORST_FIRST = Comparator.<Example>comparingDouble(
                    example -> -example.finding.margin())
            .thenComparingInt(Example::rank)
            .thenComparing(Example::product);

    private final Set<String> loaded = new HashSet<>();
    private final Map<Cause, Set<String>> concerned = new HashMap<>();
    private final Map<Cause, Example> worst = new HashMap<>();

    /** @param rank the product's place in the catalogue */
    synchronized void add(String product, int rank, List<Finding> findings) {
        loaded.add(product);
        for (Finding finding : findings) {
            Diagnostic own = finding.diagnostic();
            Cause cause = new Cause(
                    own.code(),
                    own.severity(),
                    finding.anchor(),
                    Optional.of(own.place())
                            .filter(place -> own.code().equals("table-extra-column")
                                    && own.message().startsWith("The column ")));
            concerned.computeIfAbsent(cause, fresh -> new HashSet<>()).add(product);
            worst.merge(
                    cause,
                    new Example(product, rank, finding),
                    (one, other) -> WORST_FIRST.compare(one, other) <= 0 ? one : other);
        }
    }

    /** @param total how many products there are, loaded or not */
    synchronized List<Finding> grouped(int total) {
        return worst.entrySet().stream()
                .map(group ->
                        summary(group.getValue(), concerned.get(group.getKey()).size(), total))
                .sorted(Comparator.<Finding>comparingInt(
                                finding -> finding.anchor().place().offset())
                        .thenComparing(finding -> finding.diagnostic().code())
                        .thenComparing(finding -> finding.diagnostic().message()))
                .toList();
    }

    private Finding summary(Example example, int count, int total) {
        Finding finding = example.finding;
        // A list of problems shows only the start of a message, so the count comes last.
        String others = count == 1
                ? ""
                : String.format(
                        Locale.ROOT,
                        " It concerns %,d of the %,d products%s%s.",
                        count,
                        loaded.size(),
                        loaded.size() < total ? " that were checked" : "",
                        finding.margin() > 0 ? ", and this one most" : "");
        Diagnostic own = finding.diagnostic();
        return new Finding(
                new Diagnostic(
                        own.code(),
                        own.severity(),
                        own.place(),
                        "Product " + Phrases.cite(example.product) + ": " + own.message() + others),
                finding.anchor(),
                finding.margin(),
                finding.fixes());
    }
}
