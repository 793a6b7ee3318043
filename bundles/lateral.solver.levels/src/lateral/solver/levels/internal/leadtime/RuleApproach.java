package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Network;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.bound.PolicyBound;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.terms.Alone;
import lateral.solver.levels.internal.terms.PositionGrid;
import lateral.solver.levels.internal.terms.SteadyRule;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/**
 * Steady demand under order terms, with depots or with transit. Each warehouse first gets the rule that is best if it stands alone, and a simulation then
 * allows for what that leaves out. The cost is exact where a formula gives it, and else measured on fresh demand.
 */
final class RuleApproach implements Approach {

    private static final long MEASURING_STREAM = -3;

    /** What the grid of positions can prove. */
    private static final double EXACT_TOLERANCE = 1e-4;

    /** A warehouse's own search takes about half of these passes. */
    private static final int MOST_PASSES = 80;

    /** A chain gets so many searches' budget, and wants so many passes for each of its warehouses. */
    private static final int CHAIN_BUDGETS = 2;

    private static final int CHAIN_PASSES = 30;

    /** Once cancelled, the remaining warehouses get a grid that takes no time. */
    private static final int HURRIED_CELLS = 32;

    private final Job job;
    private final Network network;
    private final Engine engine;
    private final SamplingPlan sampling;
    private final Map<Integer, SteadyRule> alone = new HashMap<>();

    RuleApproach(Job job, Engine engine) {
        this.job = job;
        this.engine = engine;
        network = job.network();
        sampling = new SamplingPlan(job, engine.mayShip());
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        return plan(best(region));
    }

    /** The region is that of levels without terms, and lots reach beyond it. */
    @Override
    public Evaluation best(Region region) {
        return evaluate(fit());
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return evaluate(new OrderUpTo(levels, holdBackFor(levels)));
    }

    @Override
    public Evaluation evaluate(OrderUpTo policy) {
        return exactly(policy).orElseGet(() -> measure(List.of(policy)).evaluation(0));
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        OrderUpTo best = fit();
        OrderUpTo given = new OrderUpTo(levels, holdBackFor(levels));
        Optional<Evaluation> exactBest = exactly(best);
        Optional<Evaluation> exactGiven = exactly(given);
        if (exactBest.isPresent() && exactGiven.isPresent()) {
            return new Comparison(exactGiven.get(), plan(exactBest.get()), 0);
        }
        LongRun both = measure(List.of(best, given));
        return new Comparison(
                both.evaluation(1), plan(both.evaluation(0)), both.difference().halfWidth());
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        OrderUpTo plain = OrderUpTo.of(levels);
        return (network.sendsAhead() ? inChain(plain, false) : engine.mayShip() ? withRoutes(plain, false) : plain)
                .holdBack();
    }

    private OrderUpTo fit() {
        OrderUpTo rules = OrderUpTo.of(new double[job.size()]);
        for (int i = 0; i < job.size(); i++) {
            job.progress().report("Optimising", Double.NaN, Double.NaN);
            OrderUpTo own = alone(i).best();
            own = job.progress().isCancelled() || network.sendsAhead() || alone(i).isExact() ? own : refined(i, own);
            rules = rules.withRule(i, own.levels()[0], own.spans()[0], own.largest()[0]);
        }
        if (job.progress().isCancelled()) {
            return rules;
        }
        return network.sendsAhead() ? inChain(rules, true) : engine.mayShip() ? withRoutes(rules, true) : rules;
    }

    private SteadyRule alone(int i) {
        return alone.computeIfAbsent(
                i,
                any -> new SteadyRule(
                        sampling.stages,
                        i,
                        job.progress().isCancelled() ? HURRIED_CELLS : PositionGrid.cellsFor(sampling.tolerance)));
    }

    /** The warehouses share one budget. */
    private OrderUpTo refined(int i, OrderUpTo start) {
        if (network.demand().distribution(i).mean() == 0) {
            return start;
        }
        Job own = Job.of(Alone.of(network, i), job.settings(), job.progress()::isCancelled, job.workers());
        SamplingPlan plan = new SamplingPlan(own, false);
        double affordable = plan.refiningPeriods() / job.size() / MOST_PASSES;
        DemandPaths paths = DemandPaths.draw(own, plan, (int) Math.min(plan.fittingPeriods(), affordable));
        return new RuleRefiner(own, new Engine(own.network(), own.progress()), plan, paths, MOST_PASSES).refine(start);
    }

    private OrderUpTo withRoutes(OrderUpTo start, boolean levelsToo) {
        DemandPaths paths = DemandPaths.draw(job, sampling, (int)
                Math.min(sampling.fittingPeriods(), sampling.refiningPeriods() / RuleShifts.PASSES));
        int passes = (int) (sampling.refiningPeriods() / (paths.runs().length * paths.periods()));
        RuleRefiner refiner = new RuleRefiner(job, engine, sampling, paths, passes);
        OrderUpTo shifted = new RuleShifts(job, new PathCost(job, engine, paths, sampling)).fit(start, levelsToo);
        // Single moves are only worth beginning if each warehouse can have a few.
        OrderUpTo best = levelsToo && passes >= 6 * job.size() ? refiner.refine(shifted) : shifted;
        // A hold-back must prove itself, and shipping must never do worse than not shipping.
        return refiner.better(
                refiner.better(best.withHoldBack(new double[job.size()]), best), start.keepingAll(network));
    }

    /** Rationing and transfers that take time have no slopes. */
    private OrderUpTo inChain(OrderUpTo start, boolean levelsToo) {
        if (!levelsToo && !network.hasRoutes()) {
            return start;
        }
        double periods = CHAIN_BUDGETS * sampling.refiningPeriods();
        DemandPaths paths = DemandPaths.draw(job, sampling, (int)
                Math.min(sampling.fittingPeriods(), periods / (MOST_PASSES + CHAIN_PASSES * job.size())));
        RuleRefiner refiner = new RuleRefiner(job, engine, sampling, paths, Math.max(MOST_PASSES / 2, (int)
                (periods / (paths.runs().length * paths.periods()))));
        OrderUpTo best = refiner.refineTogether(start, levelsToo);
        return network.hasRoutes() ? refiner.better(best, start.keepingAll(network)) : best;
    }

    private Optional<Evaluation> exactly(OrderUpTo policy) {
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < job.size(); i++) {
            Optional<Service> service = engine.mayShip() || network.sendsAhead() || Double.isFinite(policy.largest()[i])
                    ? Optional.empty()
                    : alone(i).service(policy.levels()[i], policy.spans()[i], Services.order(policy, network, i));
            if (service.isEmpty()) {
                return Optional.empty();
            }
            services.add(service.get());
        }
        return Optional.of(new Evaluation(
                Services.cost(services),
                0,
                Services.under(policy, network, services),
                List.of(),
                Method.POSITION_CHAIN,
                0,
                Status.EXACT));
    }

    private LongRun measure(List<OrderUpTo> rules) {
        return new LongRun(job, engine, sampling, rules, MEASURING_STREAM).toTolerance();
    }

    private Plan plan(Evaluation evaluation) {
        double total = evaluation.cost().total();
        boolean exact = evaluation.status() == Status.EXACT;
        double tolerance = Math.min(EXACT_TOLERANCE, sampling.tolerance);
        double bound = Math.min(
                total, exact ? PolicyBound.certain(job, tolerance) : PolicyBound.sampled(job, sampling.tolerance));
        Status status = !exact ? Status.ESTIMATED : total - bound <= tolerance * total ? Status.EXACT : Status.BOUNDED;
        return new Plan(
                evaluation, bound, job.progress().isCancelled() ? Status.STOPPED : status, OptionalDouble.empty(), 0);
    }
}
