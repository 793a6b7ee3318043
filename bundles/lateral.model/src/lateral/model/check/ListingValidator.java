package lateral.model.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.model.network.InvEntry;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvObservation;
import lateral.model.network.InvObservationEntry;
import lateral.model.network.InvPolicy;
import lateral.model.network.InvPolicyEntry;
import lateral.model.network.InvShortages;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** Checks policies and observations, which have to list every warehouse exactly once, and converts the sound ones. */
public final class ListingValidator {
    private final Reporter reporter;
    private final InvNetwork network;
    private final Numbering numbers;

    public ListingValidator(Reporter reporter, InvNetwork network) {
        this.reporter = reporter;
        this.network = network;
        numbers = new Numbering(network.getWarehouses());
    }

    public Optional<Policy> validate(InvPolicy policy) {
        String name = String.valueOf(policy.getName());
        Subject entries = Subject.of(policy, Literals.INV_POLICY__ENTRIES);
        return arrange(name, entries, policy.getEntries()).flatMap(arranged -> {
            double[] levels = column(arranged, InvPolicyEntry::getLevel);
            arranged.forEach(this::checkReach);
            if (arranged.stream().noneMatch(InvPolicyEntry::isSetMin)) {
                return Optional.of(new Policy(name, levels));
            }
            boolean sound =
                    arranged.stream().filter(entry -> !checkMin(entry)).toList().isEmpty();
            return sound
                    ? Optional.of(Policy.minMax(name, column(arranged, InvPolicyEntry::getMin), levels))
                    : Optional.empty();
        });
    }

    public Optional<Observation> validate(InvObservation observation) {
        String name = String.valueOf(observation.getName());
        Subject entries = Subject.of(observation, Literals.INV_OBSERVATION__ENTRIES);
        return arrange(name, entries, observation.getEntries())
                .map(arranged -> new Observation(
                        name,
                        column(arranged, InvObservationEntry::getStock),
                        column(arranged, InvObservationEntry::getDemand)));
    }

    /** The names of the warehouses that some entries leave out. */
    public static List<String> leftOut(InvNetwork network, List<? extends InvEntry> entries) {
        Set<InvWarehouse> listed = entries.stream().map(InvEntry::getWarehouse).collect(Collectors.toSet());
        return network.getWarehouses().stream()
                .filter(warehouse -> !listed.contains(warehouse))
                .map(InvWarehouse::getName)
                .toList();
    }

    /** Puts entries into the order of the warehouses, if they are all sound. */
    private <T extends InvEntry> Optional<List<T>> arrange(String name, Subject whole, List<T> entries) {
        Map<Integer, T> byWarehouse = new TreeMap<>();
        boolean sound = true;
        for (T entry : entries) {
            for (EAttribute amount : entry.eClass().getEAttributes()) {
                sound &= amount == Literals.INV_POLICY_ENTRY__MIN
                        || reporter.requireAmount(
                                (Double) entry.eGet(amount), Subject.of(entry, amount), "The " + amount.getName());
            }
            int number = numbers.follow(warehouse(entry), reporter);
            if (byWarehouse.putIfAbsent(number, entry) != null && number != Numbering.NONE) {
                String message = entry.getWarehouse().getName() + " is already listed"
                        + reporter.onLine(warehouse(byWarehouse.get(number))) + ". Remove one of the two.";
                reporter.report(Code.DUPLICATE_ENTRY, warehouse(entry), message);
            }
        }
        // An unknown warehouse is most likely the one that seems to be left out.
        if (byWarehouse.containsKey(Numbering.NONE)) {
            return Optional.empty();
        }
        List<String> missing = leftOut(network, entries);
        if (!missing.isEmpty()) {
            String message = Phrases.cite(name) + " leaves out " + Phrases.list(missing, "and")
                    + ". List every warehouse, with 0 where there is nothing.";
            reporter.report(Code.MISSING_ENTRY, whole, message);
        }
        return sound && missing.isEmpty() ? Optional.of(List.copyOf(byWarehouse.values())) : Optional.empty();
    }

    /** Whether it is sound. With backorders, a warehouse may wait to order until some customers do. */
    private boolean checkMin(InvPolicyEntry entry) {
        Subject subject = Subject.of(entry, Literals.INV_POLICY_ENTRY__MIN);
        String name = entry.getWarehouse().getName();
        double min = entry.getMin();
        if (!entry.isSetMin()) {
            reporter.report(
                    Code.MISSING_FIELD, subject, name + " has no min, although others in this policy have one.");
            return false;
        }
        if (!reporter.requireAmount(
                network.getShortages() == InvShortages.BACKORDERED ? Math.abs(min) : min, subject, "The min")) {
            return false;
        }
        if (min > entry.getLevel()) {
            reporter.report(
                    Code.OUT_OF_RANGE,
                    subject,
                    "The min of " + name + " is " + Phrases.literal(min) + ", which is above its max of "
                            + Phrases.literal(entry.getLevel()) + ". Correct one of the two.");
        }
        return min <= entry.getLevel();
    }

    private void checkReach(InvPolicyEntry entry) {
        InvWarehouse warehouse = entry.getWarehouse();
        double level = entry.getLevel();
        String fault = "";
        if (network.getHorizon() == InvHorizon.SINGLE
                && level < warehouse.getStock()
                && Amounts.isValid(warehouse.getStock())) {
            fault = "is below its starting stock of " + Phrases.literal(warehouse.getStock());
        } else if (level > warehouse.getCapacity() && Amounts.isValid(warehouse.getCapacity())) {
            fault = "is above its capacity of " + Phrases.literal(warehouse.getCapacity());
        } else if (network.getUnits() == InvUnits.WHOLE && level != Math.rint(level)) {
            fault = "is not a whole number";
        }
        if (!fault.isEmpty()) {
            String message = "The level " + Phrases.literal(level) + " for " + warehouse.getName() + " " + fault
                    + ", so no order can reach it.";
            reporter.report(Code.UNREACHABLE_LEVEL, warehouse(entry), message);
        }
    }

    private static Subject warehouse(InvEntry entry) {
        return Subject.of(entry, Literals.INV_ENTRY__WAREHOUSE);
    }

    private static <T> double[] column(List<T> entries, ToDoubleFunction<T> value) {
        return entries.stream().mapToDouble(value).toArray();
    }
}
