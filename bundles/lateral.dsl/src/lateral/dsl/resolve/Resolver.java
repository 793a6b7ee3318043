package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.model.CorrelationDeclaration;
import lateral.model.Defaults;
import lateral.model.Expression;
import lateral.model.HistoryImport;
import lateral.model.HorizonChoice;
import lateral.model.Name;
import lateral.model.PackSize;
import lateral.model.RouteStatement;
import lateral.model.ServiceTarget;
import lateral.model.ShortagesChoice;
import lateral.model.Title;
import lateral.model.UnitsChoice;
import lateral.model.WarehousesFromHistory;
import lateral.model.check.Breach;
import lateral.model.check.Code;
import lateral.model.check.ConditionScope;
import lateral.model.check.ConditionValidator;
import lateral.model.check.ListingValidator;
import lateral.model.check.NetworkCheck;
import lateral.model.check.Reporter;
import lateral.model.check.SeriesConverter;
import lateral.model.network.InvCorrelation;
import lateral.model.network.InvHistory;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvShortages;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.CatalogueHistory;
import lateral.tables.TimeSpan;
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
    private final StockResolver stock;

    /** @param definitions those that a product puts in place of the parameters' own */
    Resolver(Sources sources, Map<String, Double> overrides, Map<String, Expression> definitions) {
        this.sources = sources;
        findings = sources.findings;
        progress = sources.progress;
        trace.put(network, findings.start());
        statements = new Statements(findings);
        reporter = new TextReporter(findings, trace);
        check = new NetworkCheck(reporter, network, progress);
        parameters = new Parameters(statements, overrides, definitions);
        evaluator = parameters.evaluator();

        fields = new FieldReader(findings, evaluator, trace, check, new Durations(findings, trace));
        roster = new Roster(statements, sources, fields);
        stock = new StockResolver(statements, sources, roster, trace);
    }

    /** For a model without products. */
    Analysis resolve() {
        Optional<HistoryResolver> histories = histories();
        Optional<History> history = histories.flatMap(resolver -> resolver.resolveInto(network));
        roster.requireAny();
        stock.resolveInto(network, histories.flatMap(HistoryResolver::periods));
        fillDefaults();
        Durations.Scale scale = new Durations.Scale(
                histories.flatMap(HistoryResolver::periods),
                histories.map(HistoryResolver::noun).orElse(""));
        roster.all().forEach(warehouse -> fields.durations().convert(warehouse.values(), scale, Map.of()));
        stock.settleNegative();
        addWarehouses(warehouse -> true);
        if (!roster.isComplete()) {
            return analysis(Optional.empty(), Optional.empty());
        }
        readChoices();
        new MissingFields(findings)
                .report(
                        roster.all(),
                        statements.all(HistoryImport.class).isEmpty() || history.isPresent() || !findings.hasErrors());
        return analysis(convert(history), Optional.empty());
    }

    /** Reads the tables of a model with products, and checks what does not depend on the product. */
    Analysis resolveCatalogue(Map<String, Double> overrides) {
        Optional<Sources.Loaded<CatalogueHistory>> history = histories().flatMap(HistoryResolver::resolveCatalogue);
        roster.requireAny();
        fillDefaults();
        placeInTime(history, Map.of());
        addWarehouses(warehouse -> true);
        if (!roster.isComplete()) {
            return analysis(Optional.empty(), Optional.empty());
        }
        readChoices();
        new MissingFields(findings).report(roster.all(), true);
        ProductList products = new ProductList(statements, sources, parameters, history);
        stock.checkStatements();
        new SharedTerms(statements, products).check();
        Optional<Sources.Loaded<CatalogueHistory>> matched = sources.splitByProduct(products.names(), history);
        readLinks();
        check.validateOutline();
        new ListingReader(statements, roster, evaluator, sources, trace).checkBlocks();
        return analysis(
                Optional.empty(),
                Optional.of(new ProductCatalogue(sources, matched, products, overrides, parameters.values(), network)));
    }

    /** For a product of a catalogue without errors. Only the warehouses that carry it join the network. */
    Analysis resolveProduct(
            String product,
            Origin declaration,
            Map<String, TimeSpan> units,
            Optional<Sources.Loaded<CatalogueHistory>> all) {
        network.setProduct(product);
        Optional<History> history = histories().flatMap(resolver -> resolver.resolveProductInto(network, all));
        Set<InvWarehouse> stocked =
                stock.resolveInto(network, all.map(table -> table.content().periods()));
        readChoices();
        fillDefaults();
        placeInTime(all, units);
        stock.settleNegative();
        stocked.stream()
                .filter(warehouse -> warehouse.getDemand() == null)
                .forEach(warehouse -> warehouse.setDemand(DemandReader.constant(0)));
        addWarehouses(warehouse -> warehouse.getDemand() != null);
        if (network.getWarehouses().isEmpty() && !findings.hasErrors()) {
            String message = "No warehouse carries it: it has no row in the history, the inventory or the arrivals.";
            findings.add(Code.NO_WAREHOUSES, declaration, message);
        }
        return analysis(network.getWarehouses().isEmpty() ? Optional.empty() : convert(history), Optional.empty());
    }

    private Analysis analysis(Optional<ResolvedModel> resolved, Optional<ProductCatalogue> catalogue) {
        resolved.ifPresent(new ForecastAdvice(findings, statements)::give);
        return new Analysis(
                findings.text(),
                findings.model(),
                findings.sorted(),
                parameters.values(),
                network,
                trace,
                roster.all(),
                sources.files.files(),
                sources.files.folders(),
                sources.accounts(),
                resolved.filter(model -> !findings.hasErrors()),
                catalogue.filter(products -> !findings.hasErrors()));
    }

    /** Empty if the history could only be read against a list of warehouses that is known to be wrong. */
    private Optional<HistoryResolver> histories() {
        boolean hasWarehouses = roster.size() > 0
                || !statements.all(WarehousesFromHistory.class).isEmpty();
        return roster.isComplete() && hasWarehouses
                ? Optional.of(new HistoryResolver(statements, sources, roster, trace))
                : Optional.empty();
    }

    /** Gives durations and dates their meaning in a catalogue, also where the network has no history of its own. */
    private void placeInTime(Optional<Sources.Loaded<CatalogueHistory>> history, Map<String, TimeSpan> units) {
        Durations.Scale scale = new Durations.Scale(
                history.map(table -> table.content().periods()),
                history.map(table -> table.content().summary().noun()).orElse(""));
        roster.all().forEach(warehouse -> fields.durations().convert(warehouse.values(), scale, units));
        if (network.getHistory() == null) {
            scale.history().map(SeriesConverter::toObject).ifPresent(network::setTimeline);
        }
    }

    private void fillDefaults() {
        InvWarehouse defaults = fields.read(statements.all(Defaults.class).stream()
                .flatMap(block -> block.getFields().stream())
                .toList());
        roster.all().forEach(warehouse -> fields.fill(warehouse.values(), defaults));
    }

    private void addWarehouses(Predicate<InvWarehouse> carries) {
        roster.all().stream().map(ResolvedWarehouse::values).filter(carries).forEach(network.getWarehouses()::add);
    }

    /** Reads what joins the warehouses. */
    private RouteMap readLinks() {
        readCorrelations();
        return new RouteResolver(statements, roster, evaluator, sources).resolveInto(network, progress);
    }

    private Optional<ResolvedModel> convert(Optional<History> history) {
        RouteMap routes = readLinks();
        trace.put(new TracedRoutes(routes, findings));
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
                .filter(warehouse -> !Roster.isLeftOut(warehouse.values()))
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
        statements
                .single(ShortagesChoice.class, "'shortages'")
                .filter(ShortagesChoice::isBackordered)
                .ifPresent(choice -> trace.set(
                        network, Literals.INV_NETWORK__SHORTAGES, InvShortages.BACKORDERED, findings.origin(choice)));
        statements
                .single(ServiceTarget.class, "a target")
                .ifPresent(target -> fields.evaluate(network, Literals.INV_NETWORK__FILL_RATE, target.getFillRate()));
        statements
                .single(PackSize.class, "a pack")
                .ifPresent(pack -> fields.evaluate(network, Literals.INV_NETWORK__PACK, pack.getSize()));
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
                if (!Roster.isLeftOut(pair.getFirst()) && !Roster.isLeftOut(pair.getSecond())) {
                    network.getCorrelations().add(pair);
                }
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
        ConditionScope.underTerms(solvable)
                .ifPresent(note -> findings.add(
                        Code.CONDITIONS_UNDER_TERMS,
                        findings.keyword(statements.all(RouteStatement.class).get(0)),
                        note));
        for (Breach breach : ConditionValidator.breaches(
                solvable, (from, to) -> routes.owners()[from][to], routes.metric(), progress)) {
            Origin cost = routes.origin(breach.from(), breach.to(), findings);
            findings.add(
                    breach,
                    cost,
                    breach.message(cost.place().isInTable() ? "table" : "statement"),
                    () -> new ConditionFixes(findings, solvable, routes, breach.group())
                            .of(breach.guide().condition()));
        }
    }
}
