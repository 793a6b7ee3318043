package lateral.model.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Progress;

/** Finds broken conditions. Routes whose costs were given together are one group, which breaks a condition only once. */
public final class ConditionValidator {
    /** The routes of one group that break one condition. */
    private static final class Worst {
        int count;
        int from;
        int to;
        double bound;
        double margin = -1;
    }

    private ConditionValidator() {}

    /** @param groups gives the number of a route's group */
    public static List<Breach> breaches(
            Network network, IntBinaryOperator groups, Conditions.Metric metric, Progress progress) {
        List<Breach> breaches = new ArrayList<>();
        for (ConditionGuide guide : ConditionGuide.ALL) {
            Map<Integer, Worst> byGroup = new LinkedHashMap<>();
            ConditionScope.check(network, guide.condition(), metric, progress, (from, to, bound) -> {
                Worst worst = byGroup.computeIfAbsent(groups.applyAsInt(from, to), group -> new Worst());
                double margin = Math.abs(network.routes().cost(from, to) - bound);
                worst.count++;
                if (margin > worst.margin) {
                    worst.from = from;
                    worst.to = to;
                    worst.bound = bound;
                    worst.margin = margin;
                }
            });
            Cancellation.poll(progress);
            byGroup.forEach((group, worst) ->
                    breaches.add(new Breach(network, guide, group, worst.count, worst.from, worst.to, worst.bound)));
        }
        return breaches;
    }
}
