package lateral.solver.flow;

import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Problem (5*) as the paper writes it, solved by ojAlgo. It is slow, and defines what the network simplex must find.
 */
public final class ReferenceProgramme {
    private ReferenceProgramme() {}

    /** G(x, y). */
    public static double cost(Network network, double[] stock, double[] demand) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression[] sent = new Expression[network.size()];
        for (int from = 0; from < network.size(); from++) {
            sent[from] = model.addExpression().level(stock[from]);
        }
        for (int to = 0; to < network.size(); to++) {
            Expression met = model.addExpression().level(demand[to]);
            met.set(
                    model.addVariable()
                            .lower(0)
                            .upper(demand[to])
                            .weight(network.warehouse(to).shortageCost()),
                    1);
            Variable left = model.addVariable().lower(0).weight(network.leftoverCost(to));
            met.set(network.horizon() == Horizon.REPEATING ? left.upper(stock[to]) : left, -1);
            for (int from = 0; from < network.size(); from++) {
                double cost = network.routes().cost(from, to);
                if (cost != Routes.CLOSED) {
                    Variable shipped = model.addVariable().lower(0).weight(cost);
                    sent[from].set(shipped, 1);
                    met.set(shipped, 1);
                }
            }
        }
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo ended as " + result.getState() + ".");
        }
        return result.getValue();
    }
}
