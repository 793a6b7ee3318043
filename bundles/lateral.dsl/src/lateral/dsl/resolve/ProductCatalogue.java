package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ProductLoader;
import lateral.dsl.analysis.TableAccount;
import lateral.dsl.analysis.TableKind;
import lateral.model.ForecastStatement;
import lateral.model.check.Phrases;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.tables.CatalogueHistory;
import lateral.tables.Names;
import lateral.tables.TableFile;

/** Resolves a product by running the resolver again, with the product's parameters and its rows of the tables. */
public final class ProductCatalogue implements ProductLoader {
    /** At most so many products are checked while a model is edited. */
    private static final int SAMPLE = 20;
    /** The routes and past demands that they may have between them, which take about 40 ms to resolve and check. */
    private static final int SAMPLED_VALUES = 50_000;

    private final Sources sources;
    private final Optional<Sources.Loaded<CatalogueHistory>> history;
    private final CatalogueBasis basis;
    private final ProductList products;
    private final Map<String, Double> overrides;
    private final Map<String, Double> parameters;
    private final InvNetwork outline;
    /** What holds for the model as a whole is found again with each product, and is not to be told again. */
    private final Set<Diagnostic> told;

    private final ProductFindings found = new ProductFindings();
    private final Map<Integer, TableAccount> accounts = new TreeMap<>();
    private final Set<String> accounted = new HashSet<>();

    /** @param outline the network before any product is chosen */
    ProductCatalogue(
            Sources sources,
            CatalogueBasis basis,
            Map<String, Double> overrides,
            Map<String, Double> parameters,
            InvNetwork outline) {
        this.sources = sources;
        this.basis = basis;
        history = basis.history();
        products = basis.products();
        this.overrides = Map.copyOf(overrides);
        this.parameters = parameters;
        this.outline = outline;
        sources.accounts().forEach(table -> accounts.put(table.offset(), table));
        told = sources.findings.sorted().stream().map(Finding::diagnostic).collect(Collectors.toSet());
    }

    @Override
    public Optional<String> title() {
        return Optional.ofNullable(outline.getTitle());
    }

    @Override
    public Optional<String> historySummary() {
        return history.map(table -> table.content().summary().line());
    }

    @Override
    public Map<String, Double> parameters() {
        return parameters;
    }

    @Override
    public List<String> products() {
        return IntStream.range(0, products.names().size())
                .mapToObj(products.names()::get)
                .toList();
    }

    @Override
    public Optional<String> find(String typed) {
        return products.names().find(typed).stream()
                .mapToObj(products.names()::get)
                .findFirst();
    }

    @Override
    public Optional<String> nearest(String typed) {
        return products.names().nearest(typed);
    }

    @Override
    public boolean forecastsFromSales() {
        return sources.findings.model().getStatements().stream().anyMatch(ForecastStatement.class::isInstance);
    }

    @Override
    public boolean sharesOrders() {
        return outline.getHorizon() == InvHorizon.REPEATING && basis.suppliers().stateSharedTerms();
    }

    @Override
    public List<String> relatives(String product) {
        return find(product).map(basis.kinship()::ancestors).orElse(List.of());
    }

    @Override
    public Map<String, String> cells(String product) {
        return products.cells(product);
    }

    /** The cell that declares a product, in its table or else in the history. Empty if only a block does. */
    public Optional<Origin> cell(String product) {
        return products.row(product)
                .or(() -> history.flatMap(table -> table.content().products().stream()
                        .filter(name -> name.value().equals(product))
                        .findFirst()
                        .map(name -> table.origin(name.position()))));
    }

    @Override
    public Loading load(String product, Progress progress) {
        return load(product, Map.of(), progress);
    }

    /** Without a word of the other products. */
    public Loading load(String product, Map<TableKind, TableFile> rows, Progress progress) {
        return analyze(product, rows, progress).loading();
    }

    @Override
    public Loading load(
            String product,
            Function<String, Map<TableKind, TableFile>> rows,
            Map<String, Double> changed,
            Progress progress) {
        return changed.isEmpty()
                ? analyze(product, rows, progress).loading()
                : resolve(product, rows, changed, new HashMap<>(), progress).loading();
    }

    /** The findings are only the product's own. */
    public Analysis analyze(String typed, Map<TableKind, TableFile> rows, Progress progress) {
        return analyze(
                typed, name -> name.equals(find(typed).orElse(Names.normalize(typed))) ? rows : Map.of(), progress);
    }

    private Analysis analyze(String typed, Function<String, Map<TableKind, TableFile>> rows, Progress progress) {
        String product = find(typed)
                .or(() -> Optional.of(Names.normalize(typed))
                        .filter(name -> products.isOpen() && rows.apply(name).containsKey(TableKind.HISTORY)))
                .orElseThrow(() -> new IllegalArgumentException("There is no product " + Phrases.cite(typed) + "."));
        Analysis analysis = resolve(product, rows, Map.of(), new HashMap<>(), progress);
        found.add(product, products.names().find(product).orElse(Integer.MAX_VALUE), analysis.findings());
        if (rows.apply(product).isEmpty()) {
            account(product, analysis.tables());
        }
        return analysis;
    }

    /** A table without products is the same for each, and counts once. */
    private synchronized void account(String product, List<TableAccount> tables) {
        if (accounted.add(product)) {
            tables.forEach(table ->
                    accounts.merge(table.offset(), table, (sum, own) -> sources.isForAll(own) ? own : sum.plus(own)));
        }
    }

    @Override
    public synchronized List<TableAccount> tables() {
        return accounted.size() < products.names().size() ? List.of() : List.copyOf(accounts.values());
    }

    /** @param done the relatives that have been resolved on the way, since two may go back to the same one */
    private Analysis resolve(
            String product,
            Function<String, Map<TableKind, TableFile>> rows,
            Map<String, Double> changed,
            Map<String, Analysis> done,
            Progress progress) {
        if (!done.containsKey(product)) {
            FindingLog findings = sources.findings.another();
            findings.passOver(told);
            Map<String, Double> set = new HashMap<>();
            overrides.forEach((name, value) -> set.put(Names.normalize(name), value));
            changed.forEach((name, value) -> set.put(Names.normalize(name), value));
            Sources own = new ProductSources(findings, sources, history, product, rows.apply(product), progress);
            done.put(
                    product,
                    new Resolver(own, set, products.values(product, findings), products.definitions(product))
                            .resolveProduct(product, basis, other -> resolve(other, rows, changed, done, progress)));
        }
        return done.get(product);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return found.grouped(products.names().size()).stream()
                .map(Finding::diagnostic)
                .toList();
    }

    /** The grouped findings of the first few products: as many as can be checked between two keystrokes. */
    public List<Finding> sample(Progress progress) {
        int size = outline.getWarehouses().size();
        int periods = history.map(table -> table.content().summary().periods()).orElse(0);
        long values = (long) size * (size + periods) + outline.getRoutes().size();
        long count = Math.min(products.names().size(), Math.max(1, Math.min(SAMPLE, SAMPLED_VALUES / values)));
        for (int number = 0; number < count; number++) {
            analyze(products.names().get(number), Map.of(), progress);
        }
        return found.grouped(products.names().size());
    }
}
