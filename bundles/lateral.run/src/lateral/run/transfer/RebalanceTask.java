package lateral.run.transfer;

import static lateral.run.Consistency.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.statistics.CoveredDemand;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.transfers.ProductStock;
import lateral.solver.transfers.Stockpoint;

/** The transfers of the stock on hand that cost least until the next delivery: Allen's problem. */
public record RebalanceTask() implements TransferTask<RebalanceTask.Rebalancing> {
    private static final int MOST_PERIODS = 365;

    public static final TaskOption<Integer> PERIODS = TaskOption.of("periods", ValueType.COUNT)
            .flag("--periods", "N", "How many periods the stock must last. Default: 1.")
            .field("P&eriods", "1; until the next delivery")
            .orElse(1)
            .check(
                    periods -> periods >= 1 && periods <= MOST_PERIODS,
                    "The number of periods must lie between 1 and " + MOST_PERIODS + ".")
            .build();

    /** The grid for a sum of periods. This many points keep a normal law's cost within a millionth. */
    private static final int FINE_GRID = 1 << 17;
    /** The points for all warehouses of a model, which take about a second. */
    private static final int ALL_GRIDS = 1 << 21;
    /** For each warehouse of each product in a catalogue. It keeps the cost within about a thousandth. */
    private static final int COARSE_GRID = 1 << 11;

    /**
     * The warehouses' levels are their stock after the transfers.
     *
     * @param before in the order of the warehouses
     */
    public record Rebalancing(Accuracy accuracy, Performance performance, List<Load> loads, List<Unmoved> before)
            implements TransferAnswer {
        public Rebalancing {
            loads = List.copyOf(loads);
            before = List.copyOf(before);
            require(
                    before.stream()
                            .map(Unmoved::name)
                            .toList()
                            .equals(performance.warehouses().stream()
                                    .map(WarehouseResult::name)
                                    .toList()),
                    "the warehouses before the transfers are not those after them");
            TransferAnswer.requireFlows(loads, performance);
        }

        @Override
        public Optional<List<Load>> pickingList() {
            return Optional.of(loads);
        }
    }

    /**
     * How a warehouse would fare without transfers.
     *
     * @param incoming the open orders that are counted, less the waiting customers
     */
    public record Unmoved(
            String name, double stock, double incoming, double shortfall, double stockoutProbability, double cost) {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "rebalance",
                "Move the stock on hand before demand comes.",
                "Lists the trips that lower the expected cost most until the next delivery, within their charges, limits and packs.",
                List.of("bike-shops.inv", "bike-shops.inv --periods 2 --output picking.xlsx"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Rebalance Stock", "What should be moved now, before demand is known?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.REBALANCE);
    }

    /** Within one period, backorders and open orders are exact. So is a transit time of 0. */
    @Override
    public boolean meets(Feature feature, PlanningProblem problem, OptionValues options) {
        int periods = options.get(PERIODS);
        Network network = problem.network();
        return switch (feature) {
            case OPEN_ORDERS -> network.warehouses().stream().anyMatch(site -> due(site, periods) > due(site, 1));
            case BACKORDERS -> periods > 1;
            case TRANSIT -> network.transitRoutes().stream().anyMatch(route -> route.time() > 0);
            default -> true;
        };
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem problem) {
        return TransferPart.sharesRoutes(problem.network().withAllRoutesInstant());
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(PERIODS, ComingForecast.PERIOD);
    }

    @Override
    public Class<Rebalancing> answerType() {
        return Rebalancing.class;
    }

    @Override
    public PlanningProblem withForecast(PlanningProblem problem, OptionValues options, Progress progress) {
        return problem.forecastOver(options.get(PERIODS), options, progress);
    }

    @Override
    public Optional<Rebalancing> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        return Optional.of(answerAlone(problem, options, resources));
    }

    @Override
    public TransferPart part(PlanningProblem problem, OptionValues options, Resources resources) {
        Network network = TransferTask.priced(problem, options, resources).withAllRoutesInstant();
        int periods = options.get(PERIODS);

        double allStock = network.warehouses().stream()
                .mapToDouble(site -> Math.max(0, site.stock()))
                .sum();
        int grid = problem.oneOfMany()
                ? COARSE_GRID
                : Math.max(COARSE_GRID, Math.min(FINE_GRID, Integer.highestOneBit(ALL_GRIDS / network.size())));
        List<Stockpoint> points = new ArrayList<>();
        for (int k = 0; k < network.size(); k++) {
            Warehouse site = network.warehouse(k);
            Distribution law = network.demand().distribution(k);
            double stock = Math.max(0, site.stock());
            // Waiting customers take the first of what comes.
            double incoming = due(site, periods) + Math.min(0, site.stock());
            boolean summed = problem.forecast().isPresent() && network.demand().isHistorical(k);
            points.add(new Stockpoint(
                    stock,
                    Math.max(stock, site.capacity() - incoming),
                    incoming,
                    site.holdingCost(),
                    site.shortageCost(),
                    CoveredDemand.over(summed ? 1 : periods, law, allStock + Math.max(0, incoming), grid)));
        }
        boolean listed = (periods == 1 || problem.forecast().isPresent())
                && IntStream.range(0, network.size()).allMatch(network.demand()::isHistorical);
        ProductStock product = new ProductStock(network, points);
        return new TransferPart(
                problem,
                product,
                product.points(),
                listed ? network.demand().history().orElseThrow().periods().size() : 0);
    }

    /** What a warehouse's open orders bring in so many periods, from the one to plan on. */
    private static double due(Warehouse site, int periods) {
        return site.arrivals().stream()
                .limit(periods)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @Override
    public Rebalancing answerFrom(TransferAccount account) {
        Network network = account.part().decided().network();
        List<Unmoved> before = IntStream.range(0, network.size())
                .mapToObj(k -> unmoved(
                        network.warehouse(k).name(), account.part().reported().get(k)))
                .toList();
        return new Rebalancing(account.accuracy(), account.performanceAfter(), account.loads(), before);
    }

    private static Unmoved unmoved(String name, Stockpoint point) {
        double stock = point.stock();
        return new Unmoved(
                name,
                stock,
                point.incoming(),
                point.shortfall(stock),
                point.stockoutProbability(stock),
                point.cost(stock));
    }
}
