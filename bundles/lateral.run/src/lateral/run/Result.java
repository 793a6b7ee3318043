package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.core.Horizon;

/**
 * The answer to a {@link Request}, with all that is needed to show it and to ask again.
 *
 * @param method how the answer was found, in words; empty if there is none
 * @param title the network's, or else the model file's name
 * @param scenarios how many the cost rests on, 0 for a closed form
 * @param cost per period; empty for check, sweep and export, and if the run ended without an answer
 * @param lowerBound no levels cost less: proven, or with 95% confidence if scenarios were sampled
 * @param withoutTransshipment the answer to the same question if nothing may be shipped
 * @param warehouses in the order of the model; for a sweep, at its first value
 * @param flows busiest route first
 * @param request as it was run, with the name of the observation or policy filled in
 * @param inputs the model file and the tables that it reads
 */
public record Result(
        Task command,
        Status status,
        String method,
        String title,
        Horizon horizon,
        long scenarios,
        Optional<Cost> cost,
        OptionalDouble lowerBound,
        Optional<Cost> withoutTransshipment,
        List<Site> warehouses,
        List<Flow> flows,
        List<Diagnostic> diagnostics,
        Optional<Details.Comparison> comparison,
        Optional<Details.Holdout> holdout,
        Optional<Details.Allocation> allocation,
        Optional<Details.Simulation> simulation,
        Optional<List<Details.SweepPoint>> sweep,
        Optional<Details.Tableau> tableau,
        Optional<Details.Surface> surface,
        Optional<Details.Export> export,
        Request request,
        List<Input> inputs) {

    public Result {
        warehouses = List.copyOf(warehouses);
        flows = List.copyOf(flows);
        diagnostics = List.copyOf(diagnostics);
        sweep = sweep.map(List::copyOf);
        inputs = List.copyOf(inputs);
        Set<String> names = warehouses.stream().map(Site::name).collect(Collectors.toSet());
        require(names.size() == warehouses.size(), "two warehouses have the same name");
        require(cost.isEmpty() || !names.isEmpty(), "there is a cost, but no warehouse");
        require(
                flows.stream().allMatch(flow -> names.contains(flow.from()) && names.contains(flow.to())),
                "a flow names an unknown warehouse");
        require(
                tableau.stream()
                        .allMatch(grid -> names.containsAll(grid.senders()) && names.containsAll(grid.receivers())),
                "the tableau names an unknown warehouse");
        require(
                sweep.stream()
                        .flatMap(List::stream)
                        .allMatch(point -> point.levels().size() == names.size()),
                "the sweep does not have a level for each warehouse");
        require(surface.isEmpty() || names.size() == 2, "a cost surface needs two warehouses");
    }

    /** False after a check or a failure, and if the run was stopped before it had found anything. */
    public boolean hasAnswer() {
        return cost.isPresent() || sweep.filter(points -> !points.isEmpty()).isPresent() || export.isPresent();
    }

    /** The warning, if any, that makes this result's cost only a lower bound on the real one. */
    public Optional<Diagnostic> costCaveat() {
        return command == Task.REDISTRIBUTE || command == Task.SIMULATE
                ? Optional.empty()
                : diagnostics.stream().filter(Diagnostic::boundsCost).findFirst();
    }

    /** The model file and tables that have changed or gone since the run. This reads them all. */
    public List<Path> changedInputs() {
        return inputs.stream().filter(Input::hasChanged).map(Input::file).toList();
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
