package lateral.core;

/** The stock x and the demand y seen in one period, for each warehouse of a {@link Network}. */
public final class Observation {
    private final String name;
    private final double[] stock;
    private final double[] demand;

    public Observation(String name, double[] stock, double[] demand) {
        if (stock.length != demand.length) {
            throw new IllegalArgumentException(name + " needs both stock and demand for every warehouse.");
        }
        this.name = name;
        this.stock = Quantities.checkedCopy(stock, "The stock of " + name);
        this.demand = Quantities.checkedCopy(demand, "The demand of " + name);
    }

    public String name() {
        return name;
    }

    public double[] stock() {
        return stock.clone();
    }

    public double[] demand() {
        return demand.clone();
    }
}
