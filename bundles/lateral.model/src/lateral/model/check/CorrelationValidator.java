package lateral.model.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.core.Progress;
import lateral.core.demand.Correlation;
import lateral.model.network.InvCorrelation;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;

/** Checks the correlations, and makes their matrix. One for a pair beats the common one. */
final class CorrelationValidator {
    private final Reporter reporter;
    private final InvNetwork network;
    private final Numbering numbers;
    private final Subject common;
    private final Map<Integer, InvCorrelation> pairs = new LinkedHashMap<>();
    private final BitSet historical = new BitSet();

    CorrelationValidator(Reporter reporter, InvNetwork network, Numbering numbers) {
        this.reporter = reporter;
        this.network = network;
        this.numbers = numbers;
        common = Subject.of(network, Literals.INV_NETWORK__COMMON_CORRELATION);
        network.getWarehouses()
                .forEach(warehouse -> historical.set(numbers.of(warehouse), DemandConverter.isHistorical(warehouse)));
    }

    void validate() {
        checkRange(network.getCommonCorrelation(), common);
        if (network.isSetCommonCorrelation() && !hasDrawnPair() && !historical.isEmpty()) {
            String message = "This has no effect: demand comes from the history, which keeps its own correlations.";
            reporter.report(Code.CORRELATION_IGNORED, common, message);
        }
        network.getCorrelations().forEach(this::checkPair);
    }

    /** Only for a network without errors so far. Empty if all demands are independent, or the matrix is impossible. */
    Optional<Correlation> matrix(Progress progress) {
        double shared = hasDrawnPair() ? network.getCommonCorrelation() : 0;
        if (shared == 0 && pairs.values().stream().allMatch(pair -> pair.getCoefficient() == 0)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Correlation.of(numbers.size(), (first, second) -> {
                if (second == 0) {
                    Cancellation.poll(progress);
                }
                InvCorrelation own = pairs.isEmpty() ? null : pairs.get(key(first, second));
                return own != null
                        ? own.getCoefficient()
                        : historical.get(first) || historical.get(second) ? 0 : shared;
            }));
        } catch (Correlation.Impossible impossible) {
            reportImpossible(impossible.warehouses());
            return Optional.empty();
        }
    }

    private void checkRange(double coefficient, Subject subject) {
        if (reporter.requireNumber(coefficient, subject, "The correlation") && Math.abs(coefficient) > 1) {
            String message =
                    "The correlation is " + Phrases.literal(coefficient) + ", but has to lie between -1 and 1.";
            reporter.report(Code.OUT_OF_RANGE, subject, message);
        }
    }

    private void checkPair(InvCorrelation pair) {
        checkRange(pair.getCoefficient(), coefficient(pair));
        Subject one = Subject.of(pair, Literals.INV_CORRELATION__FIRST);
        Subject other = Subject.of(pair, Literals.INV_CORRELATION__SECOND);
        int first = numbers.follow(one, reporter);
        int second = numbers.follow(other, reporter);
        if (first == Numbering.NONE || second == Numbering.NONE) {
            return;
        }
        if (first == second) {
            reporter.report(Code.SAME_WAREHOUSE, other, "A correlation needs two different warehouses.");
        } else if (historical.get(first) || historical.get(second)) {
            InvWarehouse served = historical.get(first) ? pair.getFirst() : pair.getSecond();
            String message = "This has no effect: the demand of " + served.getName() + " comes from the history, "
                    + "which keeps its own correlations. Give it a 'demand' of its own, or remove this.";
            reporter.report(Code.CORRELATION_IGNORED, historical.get(first) ? one : other, message);
        } else if (pairs.putIfAbsent(key(first, second), pair) != null) {
            String message = Phrases.repeated(
                    "a correlation for this pair", reporter.onLine(coefficient(pairs.get(key(first, second)))));
            reporter.report(Code.DUPLICATE_STATEMENT, coefficient(pair), message);
        }
    }

    /** Blames the last correlation between two of the warehouses, or else the common one. */
    private void reportImpossible(int[] warehouses) {
        List<InvWarehouse> involved =
                Arrays.stream(warehouses).mapToObj(network.getWarehouses()::get).toList();
        Set<InvWarehouse> members = Set.copyOf(involved);
        Subject culprit = pairs.values().stream()
                .filter(pair -> members.contains(pair.getFirst()) && members.contains(pair.getSecond()))
                .reduce((earlier, later) -> later)
                .map(CorrelationValidator::coefficient)
                .orElse(common);
        String message = "No demand can have these correlations among "
                + Phrases.list(involved.stream().map(InvWarehouse::getName).toList(), "and")
                + ": their matrix is not positive semidefinite. Bring them closer to 0, "
                + "or give the pairs that are left out.";
        reporter.report(Code.IMPOSSIBLE_CORRELATION, culprit, message);
    }

    private static Subject coefficient(InvCorrelation pair) {
        return Subject.of(pair, Literals.INV_CORRELATION__COEFFICIENT);
    }

    private int key(int first, int second) {
        return numbers.pair(Math.min(first, second), Math.max(first, second));
    }

    /** Whether two or more warehouses draw their demand from distributions. */
    private boolean hasDrawnPair() {
        return numbers.size() - historical.cardinality() > 1;
    }
}
