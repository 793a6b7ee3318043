package lateral.dsl.resolve;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lateral.core.Conditions;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.syntax.Spelling;
import lateral.model.Quantity;

/**
 * Refuses a model in which a higher level is always better. At a very high level one more unit is almost never needed,
 * so it costs its order and the cheapest way to be left with it. If that is below zero, the gain has no end. If it is
 * zero, the unit still helps whenever it can serve demand that has no upper limit.
 */
record OptimumValidator(Findings findings, Network network, Roster roster) {
    void validate() {
        Set<Place> reported = new HashSet<>();
        for (int number = 0; number < network.size(); number++) {
            if (network.warehouse(number).capacity() == Double.POSITIVE_INFINITY) {
                Site site = roster.site(number);
                Place place = site.place(Quantity.HOLDING);
                explain(number)
                        .filter(reason -> reported.add(place))
                        .ifPresent(reason -> findings.add(
                                Code.NO_FINITE_OPTIMUM,
                                place,
                                "No level is high enough for " + site.name + ": " + reason));
            }
        }
    }

    private Optional<String> explain(int from) {
        double ordering = network.warehouse(from).orderingCost();
        int free = -1;
        for (int to = 0; to < network.size(); to++) {
            double shipping = network.routes().cost(from, to);
            int sign =
                    shipping == Routes.CLOSED ? 1 : Conditions.compare(shipping, -ordering, -network.leftoverCost(to));
            if (sign < 0) {
                return Optional.of("every unit that it orders and ships to " + name(to) + " gains "
                        + Spelling.number(-(ordering + shipping + network.leftoverCost(to)))
                        + ", as it saves the dearer order there. Raise the route's cost, close it, or set a capacity.");
            }
            free = sign == 0 && (free < 0 || to == from) ? to : free;
        }
        for (int to = 0; free >= 0 && to < network.size(); to++) {
            if (network.warehouse(to).shortageCost()
                            > ordering + network.routes().cost(from, to)
                    && network.demand().distribution(to).quantile(1) == Double.POSITIVE_INFINITY) {
                return Optional.of(
                        "a unit too many costs nothing" + (free == from ? "" : " if shipped to " + name(free))
                                + ", and the demand at " + name(to) + " has no upper limit. Set a holding cost above 0"
                                + (free == from ? "" : " at " + name(free)) + ", or a capacity.");
            }
        }
        return Optional.empty();
    }

    private String name(int number) {
        return network.warehouse(number).name();
    }
}
