package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.core.demand.History;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import lateral.core.series.Steering;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.model.Budget;
import lateral.model.CorrelationDeclaration;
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
import lateral.model.check.SupplyValidator;
import lateral.model.network.InvCorrelation;
import lateral.model.network.InvHistory;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvLineage;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvShortages;
import lateral.model.network.InvUnits;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.CatalogueHistory;
import lateral.tables.Names;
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
    private final Assortment assortment;
    private final SteeringResolver steering;
    private final DepotResolver depots;

    /** The last three are those of {@link Parameters}. */
    Resolver(
            Sources sources,
            Map<String, Double> overrides,
            Map<String, Double> given,
            Map<String, Expression> definitions) {
        this.sources = sources;
        findings = sources.findings;
        progress = sources.progress;
        trace.put(network, findings.start());
        statements = new Statements(findings);
        reporter = new TextReporter(findings, trace);
        check = new NetworkCheck(reporter, network, progress);
        parameters = new Parameters(statements, overrides, given, definitions);
        evaluator = parameters.evaluator();

        fields = new FieldReader(findings, evaluator, trace, check, new Durations(findings, trace));
        roster = new Roster(statements, sources, fields);
        stock = new StockResolver(statements, sources, roster, trace);
        assortment = new Assortment(statements, sources, roster, fields, parameters);
        steering = new SteeringResolver(statements, roster, trace);
        depots = new DepotResolver(statements, roster, trace);
    }

    /** For a model without products. */
    Analysis resolve() {
        Optional<HistoryResolver> histories = histories();
        Optional<History> history = histories.flatMap(resolver -> resolver.resolveInto(network, assortment::apply));
        roster.requireAny();
        Durations.Scale scale = histories.map(HistoryResolver::scale).orElse(Durations.Scale.NONE);
        depots.link(assortment, Optional.empty());
        steering.readWarehouses(assortment, scale.history());
        scale.history().ifPresent(periods -> steering.explainGaps(network, false, periods));
        Optional<ForecastResolver> forecasts = histories.flatMap(HistoryResolver::forecasts);
        forecasts.ifPresent(resolver -> resolver.adoptForeseen(List.of()));
        history.ifPresent(read -> histories.get().reportUnserved(depots::isDepot));
        forecasts.ifPresent(resolver -> resolver.resolveInto(network));
        stock.resolveInto(network, scale.history());
        completeFields(scale, Map.of(), new SupplierList(statements, sources, trace).only());
        stock.settleNegative();
        addWarehouses(warehouse -> true);
        depots.settle(network.getWarehouses());
        if (!roster.isComplete()) {
            return analysis(Optional.empty(), Optional.empty());
        }
        readChoices();
        steering.checkDemands(network);
        Adjustments.read(statements, sources, roster.names(), new Names(List.of()), scale.history())
                .addTo(network, OptionalInt.empty(), roster, findings, trace);
        reportMissing(statements.all(HistoryImport.class).isEmpty() || history.isPresent() || !findings.hasErrors());
        return analysis(convert(history, scale, Map.of(), Optional.empty()), Optional.empty());
    }

    /** Reads the tables of a model with products, and checks what does not depend on the product. */
    Analysis resolveCatalogue(Map<String, Double> overrides) {
        Optional<Sources.Loaded<CatalogueHistory>> history = histories().flatMap(HistoryResolver::resolveCatalogue);
        roster.requireAny();
        Durations.Scale scale = Durations.Scale.of(history);
        depots.link(assortment, Optional.empty());
        steering.readWarehouses(assortment, scale.history());
        scale.history().ifPresent(periods -> steering.explainGaps(network, false, periods));
        assortment.complete(scale, Map.of(), Optional.empty());
        SupplierList suppliers = new SupplierList(statements, sources, trace);
        addTimeline(scale);
        addWarehouses(warehouse -> true);
        if (!roster.isComplete()) {
            return analysis(Optional.empty(), Optional.empty());
        }
        readChoices();
        steering.checkDemands(network);
        ProductList products = new ProductList(statements, sources, parameters, history);
        depots.addDepots(products.depots());
        depots.settle(network.getWarehouses());
        reportMissing(true);
        suppliers.assign(products, fields);
        stock.checkStatements();
        new SharedTerms(statements, products).check();
        // A list of products that could not be read is no reason to find fault with the names of products.
        boolean listed = !findings.hasErrors();
        LineageReader.Kin kin = LineageReader.Kin.ofProducts(products.names());
        CatalogueBasis basis = new CatalogueBasis(
                sources.splitByProduct(products.names(), history),
                products,
                suppliers,
                kin,
                steering.readProducts(
                        listed ? products.names().all() : List.of(),
                        product -> products.lineage(
                                product, new LineageReader(findings, trace, scale.history(), kin), evaluator)),
                Adjustments.read(
                        statements,
                        sources,
                        roster.names(),
                        products.names(),
                        scale.history().filter(any -> listed)));
        readLinks(scale);
        check.validateOutline();
        new ListingReader(statements, roster, evaluator, sources, trace).checkBlocks();
        return analysis(
                Optional.empty(),
                Optional.of(new ProductCatalogue(sources, basis, overrides, parameters.values(), network)));
    }

    /**
     * For a product of a catalogue without errors. Only the warehouses that carry it join the network.
     *
     * @param others resolves a product that this one is like or replaces
     */
    Analysis resolveProduct(String product, CatalogueBasis basis, Function<String, Analysis> others) {
        network.setProduct(product);
        Optional<HistoryResolver> histories = histories();
        Optional<History> history =
                histories.flatMap(resolver -> resolver.resolveProductInto(network, basis.history(), assortment::apply));
        Durations.Scale scale = Durations.Scale.of(basis.history());
        depots.addDepots(basis.products().depots());
        depots.link(assortment, basis.products().source(product));
        steering.readWarehouses(assortment, scale.history());
        Optional<InvLineage> lineage = basis.products()
                .lineage(product, new LineageReader(findings, trace, scale.history(), basis.kin()), evaluator);
        lineage.ifPresent(network::setLineage);
        Optional<Steering.Successor> successor = basis.kinship().successor(product);
        scale.history().ifPresent(periods -> steering.explainGaps(network, successor.isPresent(), periods));
        Map<String, Steering.Relative> relatives =
                lineage.map(own -> steering.relatives(own, others)).orElse(Map.of());
        Optional<ForecastResolver> forecasts = histories.flatMap(HistoryResolver::forecasts);
        forecasts.ifPresent(resolver -> resolver.adoptForeseen(relatives.values()));
        Set<InvWarehouse> stocked = stock.resolveInto(network, scale.history());
        readChoices();
        completeFields(scale, basis.products().units(product), basis.suppliers().of(product));
        stock.settleNegative();
        roster.withoutDemand().stream()
                .filter(number ->
                        stocked.contains(roster.warehouse(number)) && !depots.isDepot(roster.warehouse(number)))
                .forEach(number -> forecasts.ifPresentOrElse(
                        resolver -> resolver.adopt(number),
                        () -> roster.warehouse(number).setDemand(DemandReader.constant(0))));
        addWarehouses(warehouse -> warehouse.getDemand() != null || stocked.contains(warehouse));
        depots.settle(network.getWarehouses());
        forecasts.ifPresent(resolver -> resolver.resolveInto(network));
        addTimeline(scale);
        assortment.reportUncarried();
        steering.checkDemands(network);
        basis.adjustments()
                .addTo(
                        network,
                        OptionalInt.of(basis.products().names().find(product).orElse(-1)),
                        roster,
                        findings,
                        trace);
        if (network.getWarehouses().isEmpty() && !findings.hasErrors()) {
            String message = "No warehouse carries it: it has no row in the history, the inventory or the arrivals."
                    + (forecasts.isPresent() ? " If it is new, say which product it is 'like'." : "");
            findings.add(Code.NO_WAREHOUSES, basis.products().declaration(product), message);
        }
        return analysis(
                network.getWarehouses().isEmpty() ? Optional.empty() : convert(history, scale, relatives, successor),
                Optional.empty());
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

    /** Gives dates their meaning where a network of a catalogue has no history of its own. */
    private void addTimeline(Durations.Scale scale) {
        if (network.getHistory() == null) {
            scale.history().map(SeriesConverter::toObject).ifPresent(network::setTimeline);
        }
    }

    private void completeFields(Durations.Scale scale, Map<String, TimeSpan> units, Optional<SupplierTerms> supplier) {
        supplier.ifPresent(terms -> network.setSupplier(terms.shared(fields)));
        assortment.complete(scale, units, supplier);
    }

    private void reportMissing(boolean demandKnown) {
        if (assortment.isPending()) {
            MissingFields.leaveOpen(roster.all());
        } else {
            new MissingFields(findings).report(roster.all(), demandKnown);
        }
    }

    /** A depot joins the network with any warehouse below it. */
    private void addWarehouses(Predicate<InvWarehouse> carries) {
        List<InvWarehouse> declared =
                roster.all().stream().map(ResolvedWarehouse::values).toList();
        Set<InvWarehouse> needed =
                DepotResolver.withSources(declared.stream().filter(carries).toList());
        declared.stream().filter(needed::contains).forEach(network.getWarehouses()::add);
    }

    /** Reads what joins the warehouses. */
    private RouteMap readLinks(Durations.Scale scale) {
        readCorrelations();
        return new RouteResolver(statements, roster, evaluator, sources, new TransitTimes(fields, scale, network))
                .resolveInto(network, progress);
    }

    private Optional<ResolvedModel> convert(
            Optional<History> history,
            Durations.Scale scale,
            Map<String, Steering.Relative> relatives,
            Optional<Steering.Successor> successor) {
        RouteMap routes = readLinks(scale);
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
                .map(warehouse -> HistoryResolver.ownRow(warehouse, trace).place())
                .toList();
        SeriesConverter series = new SeriesConverter(reporter, network);
        Optional<Series> sales = series.sales();
        Optional<ForecastBasis> forecast = series.forecast(sales)
                .filter(basis -> !findings.hasErrors())
                .map(basis -> basis.steeredBy(SteeringResolver.steering(network, relatives, successor)));
        Optional<ResolvedModel> resolved = solvable.map(converted -> new ResolvedModel(
                Optional.ofNullable(network.getTitle()),
                converted,
                parameters.values(),
                policies,
                observations,
                declarations,
                Optional.ofNullable(network.getHistory()).map(InvHistory::getSummary),
                sales,
                forecast,
                SupplyValidator.overdue(network)));
        resolved.flatMap(InstantDepot::in).ifPresent(found -> found.report(findings, routes, roster));
        return resolved;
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
        statements
                .single(Budget.class, "a budget")
                .ifPresent(budget -> fields.evaluate(network, Literals.INV_NETWORK__BUDGET, budget.getValue()));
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
