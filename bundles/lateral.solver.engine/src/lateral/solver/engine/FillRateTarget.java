package lateral.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lateral.core.Network;

/**
 * A share of demand that must be met at once.
 *
 * @param warehouse the one that owes it; empty for the whole network
 */
public record FillRateTarget(OptionalInt warehouse, double fillRate) {
    /** The network's own comes first. */
    public static List<FillRateTarget> allOf(Network network) {
        List<FillRateTarget> targets = new ArrayList<>();
        if (network.fillRate() > 0) {
            targets.add(new FillRateTarget(OptionalInt.empty(), network.fillRate()));
        }
        for (int i = 0; i < network.size(); i++) {
            if (network.warehouse(i).fillRate() > 0) {
                targets.add(new FillRateTarget(
                        OptionalInt.of(i), network.warehouse(i).fillRate()));
            }
        }
        return targets;
    }

    /** How closely a simulation must measure a fill rate: to 0.2 points at 90%, and more closely above. */
    public static double precision(double fillRate) {
        return 0.002 * Math.sqrt(Math.min(1, 10 * (1 - fillRate)));
    }

    /** Whether a measured fill rate meets a target, apart from what no measurement could tell. */
    public static boolean isMet(double fillRate, double reached) {
        return reached >= fillRate - precision(fillRate) / 4 - Link.ROUNDING;
    }

    /** The warehouses whose demand counts towards it. */
    public IntStream members(Network network) {
        return warehouse.isPresent() ? warehouse.stream() : IntStream.range(0, network.size());
    }

    /** What its members have in a ledger. */
    public double total(Ledger.Entry entry, Ledger ledger) {
        return warehouse.isPresent() ? ledger.get(entry, warehouse.getAsInt()) : ledger.total(entry);
    }
}
