package lateral.solver.levels.internal.leadtime;

import lateral.core.Network;
import lateral.solver.levels.period.Inventory;
import lateral.solver.levels.period.PeriodRunner;

/** Follows one rule from period to period, and adds up what happens. */
final class RulePlayer {
    final RunTotals totals;
    /** Those of the last period. */
    final double[] orders;

    private final PeriodRunner runner;
    private final StockRule rule;
    private final Inventory inventory;

    RulePlayer(Network network, PeriodRunner runner, StockRule rule, Inventory inventory) {
        this.runner = runner;
        this.rule = rule;
        this.inventory = inventory;
        totals = new RunTotals(network, rule);
        orders = new double[network.size()];
    }

    void play(double[] demand, boolean counted) {
        runner.run(inventory, inventory.ordersUpTo(rule.levels(), orders), demand, rule.holdBack());
        if (counted) {
            totals.add(runner, demand);
        }
    }
}
