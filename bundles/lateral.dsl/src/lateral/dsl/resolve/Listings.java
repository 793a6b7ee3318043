package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Units;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.syntax.Spelling;
import lateral.model.Name;
import lateral.model.ObservationDeclaration;
import lateral.model.PolicyDeclaration;
import lateral.model.Statement;
import lateral.tables.TableCell;

/** Resolves policies and observations, which have to list every warehouse exactly once. */
record Listings(Statements statements, Roster roster, Evaluator evaluator, Sources sources) {
    /** One warehouse's line: a level, or a stock and a demand. NaN stands for a value that is wrong. */
    private record Entry(int warehouse, Place place, double first, double second) {}

    List<Policy> policies(Horizon horizon, Units units) {
        List<Policy> policies = new ArrayList<>();
        statements
                .byName(PolicyDeclaration.class, PolicyDeclaration::getName, "policy")
                .forEach((name, policy) -> {
                    Optional<List<Entry>> listed = policy.getSource() == null ? written(policy) : imported(policy);
                    listed.flatMap(entries -> arrange(entries, policy.getName(), policy.getSource() == null, ": 0"))
                            .ifPresent(entries -> {
                                checkLevels(entries, horizon, units);
                                policies.add(new Policy(name, column(entries, Entry::first)));
                            });
                });
        return policies;
    }

    List<Observation> observations() {
        List<Observation> observations = new ArrayList<>();
        statements
                .byName(ObservationDeclaration.class, ObservationDeclaration::getName, "observation")
                .forEach((name, seen) -> {
                    Optional<List<Entry>> listed = seen.getSource() == null ? written(seen) : imported(seen);
                    listed.flatMap(entries ->
                                    arrange(entries, seen.getName(), seen.getSource() == null, " stock 0 demand 0"))
                            .map(entries -> new Observation(
                                    name, column(entries, Entry::first), column(entries, Entry::second)))
                            .ifPresent(observations::add);
                });
        return observations;
    }

    private Optional<List<Entry>> written(PolicyDeclaration policy) {
        return Optional.of(policy.getEntries().stream()
                .map(entry -> entry(entry.getWarehouse(), evaluator.quantity(entry.getLevel(), "The level"), 0))
                .toList());
    }

    private Optional<List<Entry>> written(ObservationDeclaration observation) {
        return Optional.of(observation.getEntries().stream()
                .map(entry -> entry(
                        entry.getWarehouse(),
                        evaluator.quantity(entry.getStock(), "The stock"),
                        evaluator.quantity(entry.getDemand(), "The demand")))
                .toList());
    }

    private Optional<List<Entry>> imported(PolicyDeclaration policy) {
        return sources.policy(policy.getSource(), roster.names())
                .map(table -> table.content().stream()
                        .map(row -> new Entry(
                                row.warehouse().value(),
                                table.place(row.level().position()),
                                quantity(row.level(), table, "The level"),
                                0))
                        .toList());
    }

    private Optional<List<Entry>> imported(ObservationDeclaration observation) {
        return sources.observation(observation.getSource(), roster.names())
                .map(table -> table.content().stream()
                        .map(row -> new Entry(
                                row.warehouse().value(),
                                table.place(row.warehouse().position()),
                                quantity(row.stock(), table, "The stock"),
                                quantity(row.demand(), table, "The demand")))
                        .toList());
    }

    private Entry entry(Name warehouse, double first, double second) {
        return new Entry(roster.find(warehouse).orElse(-1), findings().place(warehouse), first, second);
    }

    private double quantity(TableCell<Double> cell, Sources.Table<?> table, String what) {
        return findings().requireNotNegative(cell.value(), table.place(cell.position()), what)
                ? cell.value()
                : Double.NaN;
    }

    /**
     * Puts entries into the order of the warehouses, if they are all sound.
     *
     * @param blank what a quick fix writes after a warehouse that is left out
     */
    private Optional<List<Entry>> arrange(List<Entry> entries, Name name, boolean written, String blank) {
        Map<Integer, Entry> byWarehouse = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.warehouse >= 0 && byWarehouse.putIfAbsent(entry.warehouse, entry) != null) {
                String message = roster.site(entry.warehouse).name + " is already listed on "
                        + Findings.describe(byWarehouse.get(entry.warehouse).place) + ". Remove one of the two.";
                findings().add(Code.DUPLICATE_ENTRY, entry.place, message);
            }
        }
        // An unknown name is most likely the one that seems to be left out.
        if (entries.stream().anyMatch(entry -> entry.warehouse < 0)) {
            return Optional.empty();
        }
        List<String> missing = IntStream.range(0, roster.size())
                .filter(number -> !byWarehouse.containsKey(number))
                .mapToObj(roster.names()::get)
                .toList();
        if (!missing.isEmpty()) {
            reportMissing(name, missing, written, blank);
        }
        boolean sound =
                missing.isEmpty() && entries.stream().noneMatch(entry -> Double.isNaN(entry.first + entry.second));
        return sound
                ? Optional.of(IntStream.range(0, roster.size())
                        .mapToObj(byWarehouse::get)
                        .toList())
                : Optional.empty();
    }

    private void reportMissing(Name name, List<String> missing, boolean written, String blank) {
        String message = Spelling.cite(name.getText()) + " leaves out " + Spelling.list(missing, "and")
                + ". List every warehouse, with 0 where there is nothing.";
        findings().add(Code.MISSING_ENTRY, findings().place(name), message, () -> {
            List<String> lines = missing.stream()
                    .map(warehouse -> Spelling.name(warehouse) + blank)
                    .toList();
            Statement block = (Statement) name.eContainer();
            return written ? List.of(new Edits(findings()).addInside("Add them with 0", block, lines)) : List.of();
        });
    }

    private void checkLevels(List<Entry> entries, Horizon horizon, Units units) {
        for (Entry entry : entries) {
            Site site = roster.site(entry.warehouse);
            String fault = "";
            if (horizon == Horizon.SINGLE && entry.first < site.stock()) {
                fault = "is below its starting stock of " + Spelling.literal(site.stock());
            } else if (entry.first > site.capacity()) {
                fault = "is above its capacity of " + Spelling.literal(site.capacity());
            } else if (units == Units.WHOLE && entry.first != Math.rint(entry.first)) {
                fault = "is not a whole number";
            }
            if (!fault.isEmpty()) {
                String message = "The level " + Spelling.literal(entry.first) + " for " + site.name + " " + fault
                        + ", so no order can reach it.";
                findings().add(Code.UNREACHABLE_LEVEL, entry.place, message);
            }
        }
    }

    private static double[] column(List<Entry> entries, ToDoubleFunction<Entry> value) {
        return entries.stream().mapToDouble(value).toArray();
    }

    private Findings findings() {
        return statements.findings();
    }
}
