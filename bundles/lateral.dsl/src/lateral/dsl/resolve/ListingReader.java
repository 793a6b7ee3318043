package lateral.dsl.resolve;

import java.util.List;
import java.util.Optional;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.Expression;
import lateral.model.Name;
import lateral.model.ObservationDeclaration;
import lateral.model.ObservationEntry;
import lateral.model.PolicyDeclaration;
import lateral.model.PolicyEntry;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.check.ListingValidator;
import lateral.model.network.InvEntry;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvObservation;
import lateral.model.network.InvObservationEntry;
import lateral.model.network.InvPolicy;
import lateral.model.network.InvPolicyEntry;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Reads policies and observations, from blocks or from tables, into the network. */
record ListingReader(Statements statements, Roster roster, Evaluator evaluator, Sources sources, Trace trace) {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    /** One whose table cannot be read is left out. */
    void readInto(InvNetwork network) {
        statements
                .byName(PolicyDeclaration.class, PolicyDeclaration::getName, "policy")
                .forEach((name, declared) -> entries(declared).ifPresent(entries -> {
                    InvPolicy policy = FACTORY.createInvPolicy();
                    policy.setName(name);
                    policy.getEntries().addAll(carried(entries));
                    trace.put(policy, statements.findings().origin(declared.getName()));
                    network.getPolicies().add(policy);
                }));
        statements
                .byName(ObservationDeclaration.class, ObservationDeclaration::getName, "observation")
                .forEach((name, declared) -> entries(declared).ifPresent(entries -> {
                    InvObservation observation = FACTORY.createInvObservation();
                    observation.setName(name);
                    observation.getEntries().addAll(carried(entries));
                    trace.put(observation, statements.findings().origin(declared.getName()));
                    network.getObservations().add(observation);
                }));
    }

    /** The fix for a block that leaves out warehouses. There is none for a table. */
    static List<Fix> addLeftOut(EObject listing, Origin name, FindingLog findings) {
        Statement block = name.statement().orElseThrow();
        if (block.eContents().stream().anyMatch(Source.class::isInstance)) {
            return List.of();
        }
        List<? extends InvEntry> entries =
                listing instanceof InvPolicy policy ? policy.getEntries() : ((InvObservation) listing).getEntries();
        List<String> lines = ListingValidator.leftOut((InvNetwork) listing.eContainer(), entries).stream()
                .map(warehouse ->
                        Spelling.name(warehouse) + (listing instanceof InvPolicy ? ": 0" : " stock 0 demand 0"))
                .toList();
        return List.of(new Edits(findings).addInside("Add them with 0", block, lines));
    }

    /** Reports the faults of the blocks that are the same for every product. */
    void checkBlocks() {
        statements
                .byName(PolicyDeclaration.class, PolicyDeclaration::getName, "policy")
                .values()
                .forEach(policy -> policy.getEntries().forEach(this::entry));
        statements
                .byName(ObservationDeclaration.class, ObservationDeclaration::getName, "observation")
                .values()
                .forEach(seen -> seen.getEntries().forEach(this::entry));
    }

    private static <T extends InvEntry> List<T> carried(List<T> entries) {
        return entries.stream()
                .filter(entry -> !Roster.isLeftOut(entry.getWarehouse()))
                .toList();
    }

    private Optional<List<InvPolicyEntry>> entries(PolicyDeclaration policy) {
        if (policy.getSource() != null) {
            return sources.policy(policy.getSource(), roster.names())
                    .map(table -> table.content().stream()
                            .map(row -> entry(row, table))
                            .toList());
        }
        return Optional.of(policy.getEntries().stream().map(this::entry).toList());
    }

    private Optional<List<InvObservationEntry>> entries(ObservationDeclaration observation) {
        if (observation.getSource() != null) {
            return sources.observation(observation.getSource(), roster.names())
                    .map(table -> table.content().stream()
                            .map(row -> entry(row, table))
                            .toList());
        }
        return Optional.of(observation.getEntries().stream().map(this::entry).toList());
    }

    private InvPolicyEntry entry(PolicyEntry written) {
        InvPolicyEntry entry = FACTORY.createInvPolicyEntry();
        link(entry, written.getWarehouse());
        set(entry, Literals.INV_POLICY_ENTRY__LEVEL, written.getLevel());
        return entry;
    }

    private InvObservationEntry entry(ObservationEntry written) {
        InvObservationEntry entry = FACTORY.createInvObservationEntry();
        link(entry, written.getWarehouse());
        set(entry, Literals.INV_OBSERVATION_ENTRY__STOCK, written.getStock());
        set(entry, Literals.INV_OBSERVATION_ENTRY__DEMAND, written.getDemand());
        return entry;
    }

    private InvPolicyEntry entry(PolicyRow row, Sources.Loaded<?> table) {
        InvPolicyEntry entry = FACTORY.createInvPolicyEntry();
        entry.setWarehouse(roster.warehouse(row.warehouse().value()));
        entry.setLevel(row.level().value());
        trace.put(entry, table.origin(row.level().position()));
        row.min()
                .ifPresent(min ->
                        trace.set(entry, Literals.INV_POLICY_ENTRY__MIN, min.value(), table.origin(min.position())));
        return entry;
    }

    private InvObservationEntry entry(ObservationRow row, Sources.Loaded<?> table) {
        InvObservationEntry entry = FACTORY.createInvObservationEntry();
        entry.setWarehouse(roster.warehouse(row.warehouse().value()));
        trace.put(entry, table.origin(row.warehouse().position()));
        trace.set(
                entry,
                Literals.INV_OBSERVATION_ENTRY__STOCK,
                row.stock().value(),
                table.origin(row.stock().position()));
        trace.set(
                entry,
                Literals.INV_OBSERVATION_ENTRY__DEMAND,
                row.demand().value(),
                table.origin(row.demand().position()));
        return entry;
    }

    private void link(InvEntry entry, Name warehouse) {
        roster.find(warehouse).ifPresent(number -> entry.setWarehouse(roster.warehouse(number)));
        trace.put(entry, statements.findings().origin(warehouse));
    }

    private void set(InvEntry entry, EAttribute amount, Expression expression) {
        trace.set(
                entry,
                amount,
                evaluator.value(expression),
                statements.findings().origin(expression));
    }
}
