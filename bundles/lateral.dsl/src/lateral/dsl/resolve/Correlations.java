package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.demand.Correlation;
import lateral.core.demand.Distribution;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.Setting;
import lateral.dsl.syntax.Spelling;
import lateral.model.CorrelationDeclaration;
import lateral.model.Name;

/** Resolves the {@code correlation} statements. One for a pair beats the one for all. */
final class Correlations {
    private record Coefficient(double value, CorrelationDeclaration statement) {}

    private final Statements statements;
    private final Findings findings;
    private final Roster roster;
    private final Map<Integer, Coefficient> pairs = new LinkedHashMap<>();
    private Optional<Coefficient> all = Optional.empty();

    Correlations(Statements statements, Roster roster, Evaluator evaluator) {
        this.statements = statements;
        findings = statements.findings();
        this.roster = roster;
        for (CorrelationDeclaration statement : statements.all(CorrelationDeclaration.class)) {
            Coefficient coefficient = new Coefficient(evaluator.value(statement.getValue()), statement);
            if (Math.abs(coefficient.value) > 1) {
                String message = "The correlation is " + Spelling.literal(coefficient.value)
                        + ", but has to lie between -1 and 1.";
                findings.add(Code.OUT_OF_RANGE, statement.getValue(), message);
            }
            if (statement.getFirst() != null) {
                addPair(coefficient);
            } else if (all.isPresent()) {
                statements.reportRepeat(statement, all.get().statement, "a correlation for all");
            } else {
                addAll(coefficient);
            }
        }
    }

    /** Only for a model without errors so far. Empty if all demands are independent, or the matrix is impossible. */
    Optional<Correlation> matrix() {
        double common = drawnCount() > 1 ? all.map(Coefficient::value).orElse(0.0) : 0;
        if (common == 0 && pairs.values().stream().allMatch(pair -> pair.value == 0)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Correlation.of(roster.size(), (first, second) -> {
                Coefficient own = pairs.isEmpty() ? null : pairs.get(key(first, second));
                return own != null ? own.value : isHistorical(first) || isHistorical(second) ? 0 : common;
            }));
        } catch (Correlation.Impossible impossible) {
            report(impossible.warehouses());
            return Optional.empty();
        }
    }

    private void addAll(Coefficient coefficient) {
        all = Optional.of(coefficient);
        if (drawnCount() < 2 && drawnCount() < roster.size()) {
            String message = "This has no effect: demand comes from the history, which keeps its own correlations.";
            findings.add(Code.CORRELATION_IGNORED, findings.keyword(coefficient.statement), message);
        }
    }

    private void addPair(Coefficient coefficient) {
        CorrelationDeclaration statement = coefficient.statement;
        int first = roster.find(statement.getFirst()).orElse(-1);
        int second = roster.find(statement.getSecond()).orElse(-1);
        if (first < 0 || second < 0) {
            return;
        }
        if (first == second) {
            findings.add(Code.SAME_WAREHOUSE, statement.getSecond(), "A correlation needs two different warehouses.");
        } else if (isHistorical(first) || isHistorical(second)) {
            Name served = isHistorical(first) ? statement.getFirst() : statement.getSecond();
            String message = "This has no effect: the demand of " + served.getText() + " comes from the history, "
                    + "which keeps its own correlations. Give it a 'demand' of its own, or remove this.";
            findings.add(Code.CORRELATION_IGNORED, served, message);
        } else if (pairs.containsKey(key(first, second))) {
            statements.reportRepeat(statement, pairs.get(key(first, second)).statement, "a correlation for this pair");
        } else {
            pairs.put(key(first, second), coefficient);
        }
    }

    /** Blames the last statement about two of the warehouses, or else the one for all. */
    private void report(int[] warehouses) {
        BitSet involved = new BitSet();
        Arrays.stream(warehouses).forEach(involved::set);
        Coefficient culprit = pairs.entrySet().stream()
                .filter(pair ->
                        involved.get(pair.getKey() / roster.size()) && involved.get(pair.getKey() % roster.size()))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> later)
                .or(() -> all)
                .orElseThrow();
        List<String> names =
                Arrays.stream(warehouses).mapToObj(roster.names()::get).toList();
        String message = "No demand can have these correlations among " + Spelling.list(names, "and")
                + ": their matrix is not positive semidefinite. Bring them closer to 0, "
                + "or give the pairs that are left out.";
        findings.add(Code.IMPOSSIBLE_CORRELATION, culprit.statement.getValue(), message);
    }

    private int key(int first, int second) {
        return Math.min(first, second) * roster.size() + Math.max(first, second);
    }

    private long drawnCount() {
        return IntStream.range(0, roster.size())
                .filter(number -> !isHistorical(number))
                .count();
    }

    private boolean isHistorical(int number) {
        Optional<Setting<Distribution>> demand = roster.site(number).fields.demand;
        return demand.isPresent() && demand.get().origin() == Setting.Origin.HISTORY;
    }
}
