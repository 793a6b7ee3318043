package lateral.run.transfer;

import static lateral.run.answer.Consistency.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.forecast.ComingPeriods;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.transfers.CoveredDemand;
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
     * @param incoming the open orders that are counted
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
    public Optional<String> leavesOut(PlanningProblem problem, OptionValues options) {
        Network network = problem.model().network();
        int first = periodsBefore(problem, options);
        int periods = options.get(PERIODS);
        List<String> omissions = new ArrayList<>();
        TransferTask.super.leavesOut(problem, options).ifPresent(omissions::add);
        if (network.shortages() == Shortages.BACKORDERED && periods > 1) {
            omissions.add(
                    "A backorder is charged once, if it still waits after the last period, and not for every period.");
        } else if (network.warehouses().stream().anyMatch(site -> due(site, first + periods) > due(site, first + 1))) {
            omissions.add(
                    "Orders that arrive after the first period count as if they came in time for all demand, so the risk there is understated.");
        }
        return omissions.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", omissions));
    }

    @Override
    public Optional<Rebalancing> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        return Optional.of(answerAlone(problem, options, resources));
    }

    @Override
    public TransferPart part(PlanningProblem problem, OptionValues options, Resources resources) {
        Network network = TransferTask.priced(problem, options, resources);
        int periods = options.get(PERIODS);
        int horizon = periodsBefore(problem, options) + periods;
        double allStock =
                network.warehouses().stream().mapToDouble(Warehouse::stock).sum();
        int grid = problem.oneOfMany()
                ? COARSE_GRID
                : Math.max(COARSE_GRID, Math.min(FINE_GRID, Integer.highestOneBit(ALL_GRIDS / network.size())));
        List<Stockpoint> points = new ArrayList<>();
        for (int k = 0; k < network.size(); k++) {
            Warehouse site = network.warehouse(k);
            Distribution law = network.demand().distribution(k);
            double incoming = due(site, horizon);
            boolean summed = problem.forecast().isPresent() && network.demand().isHistorical(k);
            points.add(new Stockpoint(
                    site.stock(),
                    Math.max(site.stock(), site.capacity() - incoming),
                    incoming,
                    site.holdingCost(),
                    site.shortageCost(),
                    CoveredDemand.over(summed ? 1 : periods, law, allStock + incoming, grid)));
        }
        boolean listed = (periods == 1 || problem.forecast().isPresent())
                && IntStream.range(0, network.size()).allMatch(network.demand()::isHistorical);
        ProductStock stock = new ProductStock(network, points);
        return new TransferPart(
                problem,
                stock,
                stock.points(),
                listed ? network.demand().history().orElseThrow().periods().size() : 0);
    }

    /** What a warehouse's open orders bring in the first periods after the history. */
    private static double due(Warehouse site, int periods) {
        return site.arrivals().stream()
                .limit(periods)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** How many periods lie between the history and the first that is planned. */
    private static int periodsBefore(PlanningProblem problem, OptionValues options) {
        return problem.model()
                .forecast()
                .map(basis -> new ComingPeriods(basis.history().periods()))
                .flatMap(coming -> options.find(ComingForecast.PERIOD)
                        .map(text -> coming.parse(text).orElseThrow())
                        .map(period -> (int) coming.numbers()
                                .takeWhile(number -> number < period)
                                .count()))
                .orElse(0);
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
