package lateral.dsl.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Setting;
import lateral.model.Defaults;
import lateral.model.Field;
import lateral.model.HistoryImport;
import lateral.model.HorizonChoice;
import lateral.model.Model;
import lateral.model.Title;
import lateral.model.UnitsChoice;

/** Takes one model through the steps from its statements to a network. Each step reports its own faults. */
final class Resolver {
    private final Statements statements;
    private final Findings findings;
    private final Parameters parameters;
    private final Evaluator evaluator;
    private final Sources sources;
    private final Roster roster;
    private final Fields defaults;

    Resolver(Model model, Findings findings, TableCache tables, Map<String, Double> overrides) {
        this.findings = findings;
        statements = new Statements(model, findings);
        parameters = new Parameters(statements, overrides);
        evaluator = parameters.evaluator();
        sources = new Sources(statements, tables);
        FieldReader reader = new FieldReader(findings, evaluator);
        roster = new Roster(statements, sources, reader);
        List<Field> shared = statements.all(Defaults.class).stream()
                .flatMap(block -> block.getFields().stream())
                .toList();
        defaults = reader.read(shared, Setting.Origin.DEFAULTS);
    }

    Analysis resolve() {
        Optional<ResolvedModel> resolved = roster.isComplete() ? resolveAll() : Optional.empty();
        return new Analysis(
                findings.text(),
                statements.model(),
                findings.sorted(),
                parameters.values(),
                roster.sites().stream().map(Site::describe).toList(),
                sources.files(),
                resolved.filter(model -> !findings.hasErrors()));
    }

    private Optional<ResolvedModel> resolveAll() {
        Optional<String> title = statements
                .single(Title.class, "a title")
                .map(given -> given.getText().getValue());
        boolean whole = statements
                .single(UnitsChoice.class, "'units'")
                .filter(UnitsChoice::isWhole)
                .isPresent();
        Units units = whole ? Units.WHOLE : Units.DIVISIBLE;
        Horizon horizon = statements
                .single(HorizonChoice.class, "a horizon")
                .filter(HorizonChoice::isRepeating)
                .map(choice -> Horizon.REPEATING)
                .orElse(Horizon.SINGLE);
        Optional<Network> network = resolveNetwork(horizon, units);
        Listings listings = new Listings(statements, roster, evaluator, sources);
        List<Policy> policies = listings.policies(horizon, units);
        List<Observation> observations = listings.observations();
        List<Place> declarations =
                roster.sites().stream().map(site -> site.declaration).toList();
        return network.map(solvable ->
                new ResolvedModel(title, solvable, parameters.values(), policies, observations, declarations));
    }

    private Optional<Network> resolveNetwork(Horizon horizon, Units units) {
        Optional<HistoryImport> past = statements.single(HistoryImport.class, "a history");
        Optional<History> history = past.flatMap(this::serveFromHistory);
        roster.sites().forEach(site -> site.fields.fillFrom(defaults));
        WarehouseValidator warehouses = new WarehouseValidator(findings, roster);
        warehouses.checkRequired(past.isEmpty() || history.isPresent() || !findings.hasErrors());
        warehouses.checkRoom(units);
        Correlations correlations = new Correlations(statements, roster, evaluator);
        RouteMap routes = new RouteResolver(statements, roster, evaluator, sources).resolve();
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Demand demand = Demand.independent(roster.sites().stream()
                .map(site -> site.fields.demand.orElseThrow().value())
                .toList());
        demand = history.map(demand::withHistory).orElse(demand);
        demand = correlations.matrix().map(demand::withCorrelation).orElse(demand);
        List<Warehouse> resolved =
                roster.sites().stream().map(Site::toWarehouse).toList();
        Network network = new Network(resolved, routes.routes(), demand, horizon, units);
        new OptimumValidator(findings, network, roster).validate();
        new ConditionValidator(findings, network, routes).validate();
        return Optional.of(network);
    }

    /** Runs before the defaults are filled in, since it beats them. */
    private Optional<History> serveFromHistory(HistoryImport statement) {
        Set<Integer> served = IntStream.range(0, roster.size())
                .filter(number -> !roster.site(number).fields.has(Fields.DEMAND))
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        return sources.history(statement.getSource(), roster.names(), served).map(table -> {
            History history = table.content().history();
            for (int column = 0; column < history.columnCount(); column++) {
                Fields fields = roster.site(history.warehouse(column)).fields;
                Place header = table.place(table.content().columns().get(column));
                fields.given.put(Fields.DEMAND, header);
                fields.demand =
                        Optional.of(new Setting<>(history.distribution(column), Setting.Origin.HISTORY, header));
            }
            return history;
        });
    }
}
