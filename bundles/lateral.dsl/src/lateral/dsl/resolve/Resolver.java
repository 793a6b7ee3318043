package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.core.demand.History;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.model.CorrelationDeclaration;
import lateral.model.Defaults;
import lateral.model.HistoryImport;
import lateral.model.HorizonChoice;
import lateral.model.Name;
import lateral.model.Title;
import lateral.model.UnitsChoice;
import lateral.model.WarehousesFromHistory;
import lateral.model.check.Breach;
import lateral.model.check.ConditionValidator;
import lateral.model.check.ListingValidator;
import lateral.model.check.NetworkCheck;
import lateral.model.check.Reporter;
import lateral.model.check.SeriesConverter;
import lateral.model.network.InvCorrelation;
import lateral.model.network.InvHistory;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Takes one model from its statements to the EMF network, and from there to the solvers' network. It reports what is
 * wrong with the text, such as an unknown name, and leaves what is wrong with the values to {@link NetworkCheck}.
 */
final class Resolver {
    private final InvNetwork network = NetworkFactory.eINSTANCE.createInvNetwork();
    private final Trace trace = new Trace();
    private final FindingLog findings;
    private final Progress progress;
    private final Statements statements;
    private final Reporter reporter;
    private final NetworkCheck check;
    private final Parameters parameters;
    private final Evaluator evaluator;
    private final Sources sources;
    private final FieldReader fields;
    private final Roster roster;

    Resolver(FindingLog findings, TableCache tables, Map<String, Double> overrides, Progress progress) {
        this.findings = findings;
        this.progress = progress;
        trace.put(network, findings.start());
        statements = new Statements(findings);
        reporter = new TextReporter(findings, trace);
        check = new NetworkCheck(reporter, network, progress);
        parameters = new Parameters(statements, overrides);
        evaluator = parameters.evaluator();
        sources = new Sources(findings, tables, progress);
        fields = new FieldReader(findings, evaluator, trace, check);
        roster = new Roster(statements, sources, fields);
    }

    Analysis resolve() {
        boolean hasWarehouses = roster.size() > 0
                || !statements.all(WarehousesFromHistory.class).isEmpty();
        Optional<History> history = roster.isComplete() && hasWarehouses
                ? new HistoryResolver(statements, sources, roster, trace).resolveInto(network)
                : Optional.empty();
        roster.requireAny();
        roster.all().forEach(warehouse -> network.getWarehouses().add(warehouse.values()));
        InvWarehouse defaults = fields.read(statements.all(Defaults.class).stream()
                .flatMap(block -> block.getFields().stream())
                .toList());
        Optional<ResolvedModel> resolved = roster.isComplete() ? resolveAll(defaults, history) : Optional.empty();
        resolved.ifPresent(new ForecastAdvice(findings, statements)::give);
        return new Analysis(
                findings.text(),
                findings.model(),
                findings.sorted(),
                parameters.values(),
                network,
                trace,
                roster.all(),
                sources.files(),
                sources.folders(),
                resolved.filter(model -> !findings.hasErrors()));
    }

    private Optional<ResolvedModel> resolveAll(InvWarehouse defaults, Optional<History> history) {
        readChoices();
        network.getWarehouses().forEach(warehouse -> fields.fill(warehouse, defaults));
        new MissingFields(findings)
                .report(
                        roster.all(),
                        statements.all(HistoryImport.class).isEmpty() || history.isPresent() || !findings.hasErrors());
        readCorrelations();
        RouteMap routes = new RouteResolver(statements, roster, evaluator, sources).resolveInto(network, progress);
        Optional<Network> solvable = check.convert(history);
        solvable.ifPresent(converted -> checkConditions(converted, routes));

        new ListingReader(statements, roster, evaluator, sources, trace).readInto(network);
        ListingValidator listings = new ListingValidator(reporter, network);
        List<Policy> policies = network.getPolicies().stream()
                .flatMap(policy -> listings.validate(policy).stream())
                .toList();
        List<Observation> observations = network.getObservations().stream()
                .flatMap(seen -> listings.validate(seen).stream())
                .toList();
        List<Place> declarations = roster.all().stream()
                .map(warehouse -> warehouse.declaration().place())
                .toList();
        SeriesConverter series = new SeriesConverter(reporter, network);
        Optional<Series> sales = series.sales();
        Optional<ForecastBasis> forecast = series.forecast(sales);
        return solvable.map(converted -> new ResolvedModel(
                Optional.ofNullable(network.getTitle()),
                converted,
                parameters.values(),
                policies,
                observations,
                declarations,
                Optional.ofNullable(network.getHistory()).map(InvHistory::getSummary),
                sales,
                forecast));
    }

    private void readChoices() {
        statements
                .single(Title.class, "a title")
                .ifPresent(title -> network.setTitle(title.getText().getValue()));
        statements
                .single(UnitsChoice.class, "'units'")
                .filter(UnitsChoice::isWhole)
                .ifPresent(whole -> network.setUnits(InvUnits.WHOLE));
        statements
                .single(HorizonChoice.class, "a horizon")
                .filter(HorizonChoice::isRepeating)
                .ifPresent(repeating -> network.setHorizon(InvHorizon.REPEATING));
    }

    private void readCorrelations() {
        List<CorrelationDeclaration> common = new ArrayList<>();
        for (CorrelationDeclaration statement : statements.all(CorrelationDeclaration.class)) {
            double value = evaluator.value(statement.getValue());
            Origin origin = findings.origin(statement.getValue());
            if (statement.getFirst() != null) {
                InvCorrelation pair = NetworkFactory.eINSTANCE.createInvCorrelation();
                link(pair, Literals.INV_CORRELATION__FIRST, statement.getFirst());
                link(pair, Literals.INV_CORRELATION__SECOND, statement.getSecond());
                trace.set(pair, Literals.INV_CORRELATION__COEFFICIENT, value, origin);
                network.getCorrelations().add(pair);
            } else if (common.isEmpty()) {
                common.add(statement);
                trace.set(network, Literals.INV_NETWORK__COMMON_CORRELATION, value, origin);
            } else {
                statements.reportRepeat(statement, common.get(0), "a correlation for all");
            }
        }
    }

    private void link(EObject object, EReference reference, Name name) {
        roster.find(name)
                .ifPresent(number -> trace.set(object, reference, roster.warehouse(number), findings.origin(name)));
    }

    /** Warns once for each statement or table, at the cost of its worst route. */
    private void checkConditions(Network solvable, RouteMap routes) {
        for (Breach breach : ConditionValidator.breaches(
                solvable, (from, to) -> routes.owners()[from][to], routes.metric(), progress)) {
            Origin cost = routes.rules().get(breach.group()).origin(breach.from(), breach.to(), findings);
            findings.add(
                    breach.guide().code(),
                    cost,
                    breach.message(cost.place().isInTable() ? "table" : "statement"),
                    () -> new ConditionFixes(findings, solvable, routes, breach.group())
                            .of(breach.guide().condition()));
        }
    }
}
