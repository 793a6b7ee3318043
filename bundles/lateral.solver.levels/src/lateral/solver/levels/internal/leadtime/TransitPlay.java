package lateral.solver.levels.internal.leadtime;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.solver.levels.Service;
import lateral.solver.levels.Simulation.Period;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.period.Inventory;
import lateral.solver.levels.period.PeriodRunner;

/** A simulation's periods from the stock and the arrivals on, following orders in transit and backorders. */
public final class TransitPlay implements Simulator.Play {
    private final PeriodRunner runner;
    private final RulePlayer player;
    private final double[] ordered;

    public TransitPlay(Job job, StockRule rule) {
        Network network = job.network();
        runner = new PeriodRunner(network, job.progress());
        player = new RulePlayer(network, runner, rule, Inventory.opening(network));
        ordered = new double[job.size()];
    }

    @Override
    public Period next(String label, double[] demand) {
        player.play(demand, true);
        Vectors.addScaled(ordered, 1, player.orders);
        return new Period(
                label,
                runner.cost(),
                Vectors.sum(player.orders),
                Vectors.sum(demand),
                runner.shipments().stream().mapToDouble(Shipment::quantity).sum(),
                IntStream.range(0, demand.length).mapToDouble(runner::leftover).sum(),
                IntStream.range(0, demand.length).mapToDouble(runner::shortfall).sum());
    }

    @Override
    public List<Service> services(double share, double[] demanded) {
        RunTotals mean = RunTotals.mean(List.of(player.totals));
        return IntStream.range(0, ordered.length)
                .mapToObj(i -> mean.service(i, share * ordered[i], share * ordered[i], share * demanded[i]))
                .toList();
    }

    @Override
    public List<Shipment> flows(double share) {
        return RunTotals.mean(List.of(player.totals)).flows();
    }
}
