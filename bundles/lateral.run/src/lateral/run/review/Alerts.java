package lateral.run.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.core.Warehouse;
import lateral.forecast.AbsurdDemand;
import lateral.solver.engine.Link;
import lateral.solver.levels.ReorderRule;

/** Finds a plan's exceptions. Each is valued as a cost, so that all kinds can be ranked together. */
record Alerts(NextPeriods next, PeriodNames names) {
    /** A stock is in excess above so many times its maximum. */
    private static final double EXCESS = 2;

    /** The largest value first. */
    List<Alert> all(List<StockReview> sites, List<Optional<ReorderRule>> rules) {
        List<Alert> found = new ArrayList<>();
        List<AbsurdDemand> slips =
                next.problem.model().forecast().map(AbsurdDemand::in).orElse(List.of());
        for (int i = 0; i < sites.size(); i++) {
            StockReview site = sites.get(i);
            stockout(i).ifPresent(found::add);
            excess(i, site, rules.get(i)).ifPresent(found::add);
            overdue(i, site).ifPresent(found::add);
            shortDepot(i, sites).ifPresent(found::add);
            data(i, slips).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(Alert::value).reversed());
        return found;
    }

    private Optional<Alert> stockout(int i) {
        EarlyShortages.Shortage shortage = next.early.of(i);
        if (shortage.chance() <= 0.5) {
            return Optional.empty();
        }
        return alert(
                Alert.Kind.STOCKOUT,
                i,
                shortage.cost(),
                (next.tree.isDepot(i) ? "Its chain probably runs out in " : "Probably runs out in ")
                        + names.label(shortage.period()) + ", and is about " + units(shortage.units())
                        + " short before an order can "
                        + (next.tree.isDepot(i)
                                ? "reach its stores."
                                : "arrive in " + names.label(next.arrival(i)) + "."));
    }

    /** What one case or minimum order leaves is no excess, and nor is the stock of a warehouse that still orders. */
    private Optional<Alert> excess(int i, StockReview site, Optional<ReorderRule> rule) {
        Warehouse warehouse = next.warehouse(i);
        double maximum = Math.max(0, rule.map(ReorderRule::maximum).orElse(Double.POSITIVE_INFINITY));
        double stock = site.why().stock();
        if (stock <= Math.max(EXCESS * maximum, maximum + Link.supply(warehouse).smallest())
                || next.services.get(i).order() > 0
                || site.stock() <= 0
                || !next.problem.hasFillRate(i)) {
            return Optional.empty();
        }
        double held = 0;
        double surplus = stock - maximum;
        for (int period = 0; period < names.perYear() && surplus > 0; period++) {
            held += Math.min(site.stock(), surplus);
            surplus -= next.meanDemand(i, period);
        }
        return alert(
                Alert.Kind.EXCESS,
                i,
                warehouse.holdingCost() * held,
                (next.tree.isDepot(i) ? "Its chain holds " : "Holds ") + units(stock) + " against a maximum of "
                        + units(maximum)
                        + (Double.isNaN(site.cover())
                                ? ", and no demand will use it up."
                                : (next.tree.isDepot(i) ? ". Its own stock lasts " : ", enough for ")
                                        + units(site.cover()) + " " + names.unit() + "s."));
    }

    /** The plan counts on such an order for today. Without it, mean demand would lack that much until the next delivery. */
    private Optional<Alert> overdue(int i, StockReview site) {
        List<Double> all = next.problem.model().overdue();
        double late = all.isEmpty() ? 0 : Math.min(all.get(i), next.warehouse(i).due(0));
        if (late == 0) {
            return Optional.empty();
        }
        double left = site.why().stock() - late + next.services.get(i).order() * (next.arrival(i) == 0 ? 1 : 0);
        double lacking = 0;
        for (int period = 0; period < Math.max(1, next.arrival(i)); period++) {
            int now = period;
            left += next.chain(i).mapToDouble(k -> next.warehouse(k).due(now)).sum() - next.meanDemand(i, period);
            lacking = Math.max(lacking, Math.min(late, -left));
        }
        return alert(
                Alert.Kind.OVERDUE,
                i,
                lacking * shortageCost(i),
                "Open orders of " + units(late) + " are overdue, and the plan counts on them now."
                        + (lacking > 0 ? " Without them it is " + units(lacking) + " short." : ""));
    }

    private Optional<Alert> shortDepot(int i, List<StockReview> sites) {
        int[] rationed = Arrays.stream(next.tree.supplied(i))
                .filter(k -> sites.get(k).why().withheld() > 0)
                .toArray();
        if (rationed.length == 0) {
            return Optional.empty();
        }
        return alert(
                Alert.Kind.SHORT_DEPOT,
                i,
                Arrays.stream(rationed)
                        .mapToDouble(k -> missedWithout(k, sites.get(k).why()) * shortageCost(k))
                        .sum(),
                "Sends "
                        + units(Arrays.stream(rationed)
                                .mapToDouble(k -> sites.get(k).why().withheld())
                                .sum()) + " less than "
                        + (rationed.length == 1
                                ? sites.get(rationed[0]).name() + " needs."
                                : rationed.length + " warehouses need."));
    }

    /** Much of what a depot withholds is safety stock, which will seldom be missed. */
    private double missedWithout(int i, OrderReason why) {
        double has = why.stock() + why.onOrder() + why.transferred() + why.lost() + why.order();
        return next.unmet(i, why.periods(), has) - next.unmet(i, why.periods(), has + why.withheld());
    }

    /** What a depot lacks is missed further down. */
    private double shortageCost(int i) {
        return next.chain(i)
                .mapToDouble(k -> next.warehouse(k).shortageCost())
                .max()
                .orElseThrow();
    }

    private Optional<Alert> data(int i, List<AbsurdDemand> slips) {
        Warehouse site = next.warehouse(i);
        double unitValue = next.tree.price(i) > 0 ? next.tree.price(i) : site.shortageCost();
        double value = unitValue * next.services.get(i).order();
        if (!next.problem.hasFillRate(i)) {
            return alert(Alert.Kind.DATA, i, value, "Nothing is known of its demand, which counts as 0.");
        }
        return slips.stream()
                .filter(slip -> slip.warehouse() == i)
                .findFirst()
                .flatMap(slip -> alert(
                        Alert.Kind.DATA,
                        i,
                        value,
                        "Its demand of " + units(slip.demand()) + " in " + slip.period()
                                + " may be a slip: otherwise it is at most " + units(slip.usualMost()) + "."));
    }

    private Optional<Alert> alert(Alert.Kind kind, int i, double value, String message) {
        return Optional.of(new Alert(kind, next.warehouse(i).name(), value, message));
    }

    /** Whole from 10 on. */
    private static String units(double quantity) {
        return quantity >= 10
                ? String.format(Locale.ROOT, "%,.0f", quantity)
                : new BigDecimal(quantity, new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
