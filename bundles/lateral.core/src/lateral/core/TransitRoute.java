package lateral.core;

/**
 * A route whose transfers are decided with the orders, before demand is known.
 *
 * @param time the periods until a transfer arrives; with 0 it comes before this period's demand
 * @param cost for each unit
 * @param charge paid in each period in which the route is used
 * @param limit the most that it carries in a period, infinite if there is no limit
 */
public record TransitRoute(int from, int to, int time, double cost, double charge, double limit) {

    public TransitRoute {
        if (from < 0 || to < 0 || from == to) {
            throw new IllegalArgumentException("A route must join two warehouses.");
        }
        if (!(time >= 0 && cost >= 0 && charge >= 0 && limit >= 0 && Double.isFinite(cost + charge))) {
            throw new IllegalArgumentException("The route " + from + " → " + to
                    + " needs a finite cost and charge, and none of its terms may be negative.");
        }
    }
}
